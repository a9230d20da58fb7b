import '@fontsource-variable/inter'
import '@unocss/reset/tailwind.css'
import './styles/tokens.css'
import './styles/base.css'
import 'virtual:uno.css'
import { Router } from '@solidjs/router'
import { render } from 'solid-js/web'
import { routes } from './routes'
import { Shell } from './shell/shell'
import { startTheme } from './ui/theme'

startTheme()
render(() => <Router root={Shell}>{routes}</Router>, document.getElementById('app')!)
