import type { RouteDefinition } from '@solidjs/router'
import { page } from './shell/page'

export const routes: RouteDefinition[] = [
  page('/', 'A touchscreen for the price of a mirror', () => import('./landing/landing-page')),
  page('/setup', 'Set up', () => import('./setup/setup-page')),
  page('/dashboard', 'Dashboard', () => import('./dashboard/dashboard-page')),
  page('/settings', 'Settings', () => import('./settings/settings-page')),
  page('/touch', 'Touch', () => import('./touch/touch-page'), 'stage'),
  page('/calibrate', 'Calibrate', () => import('./calibrate/calibrate-page'), 'stage'),
  page('/activity', 'Activity', () => import('./activity/activity-page')),
  page('/login', 'Sign in', () => import('./account/login-page')),
  page('/signup', 'Create an account', () => import('./account/signup-page')),
  page('/reset-password', 'Reset your password', () => import('./account/reset-password-page')),
  page('/auth/callback', 'Signing in', () => import('./account/callback-page')),
  page('/desktop', 'Desktop control', () => import('./desktop/desktop-page')),

  page('*unknown', 'Page not found', () => import('./shell/not-found-page')),
]
