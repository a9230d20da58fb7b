import { Show, splitProps, type JSX } from 'solid-js'

type Variant = 'primary' | 'secondary' | 'ghost' | 'danger'
type ButtonSize = 'sm' | 'md' | 'lg'

interface Look {
  variant?: Variant
  size?: ButtonSize
  icon?: string
}

type ButtonProps = Look & { busy?: boolean } & JSX.ButtonHTMLAttributes<HTMLButtonElement>

const BASE =
  'inline-flex select-none items-center justify-center gap-2 rounded-xl text-center font-semibold leading-tight transition ' +
  'active:scale-98 disabled:cursor-not-allowed disabled:opacity-45'

const VARIANTS: Record<Variant, string> = {
  primary: 'bg-primary-solid text-white shadow-sm hover:brightness-92',
  secondary: 'bg-muted/13 text-ink hover:bg-muted/22',
  ghost: 'text-primary-ink hover:bg-primary/10',
  danger: 'bg-error-solid text-white shadow-sm hover:brightness-92',
}

const SIZES: Record<ButtonSize, string> = {
  sm: 'min-h-9 px-3 text-sm',
  md: 'min-h-11 px-4 text-[15px]',
  lg: 'min-h-13 px-6 text-base',
}

const SQUARES: Record<ButtonSize, string> = { sm: 'size-9 text-sm', md: 'size-11', lg: 'size-13 text-lg' }

function buttonClass(variant: Variant = 'secondary', size: ButtonSize = 'md'): string {
  return `${BASE} ${VARIANTS[variant]} ${SIZES[size]}`
}

export function iconButtonClass(variant: Variant = 'secondary', size: ButtonSize = 'md'): string {
  return `${BASE} ${VARIANTS[variant]} ${SQUARES[size]} shrink-0`
}

export function Button(props: ButtonProps): JSX.Element {
  const [own, rest] = splitProps(props, ['variant', 'size', 'icon', 'busy', 'class', 'children', 'disabled'])
  const icon = (): string | undefined => (own.busy ? 'i-lucide-loader-circle animate-spin' : own.icon)
  return (
    <button
      type="button"
      {...rest}
      disabled={own.disabled || own.busy}
      aria-busy={own.busy || undefined}
      class={`${buttonClass(own.variant, own.size)} ${own.class ?? ''}`}
    >
      <Show when={icon()}>
        <span class={icon()} />
      </Show>
      {own.children}
    </button>
  )
}

export function LinkButton(props: Look & { href: string } & JSX.AnchorHTMLAttributes<HTMLAnchorElement>): JSX.Element {
  const [own, rest] = splitProps(props, ['variant', 'size', 'icon', 'class', 'children'])
  return (
    <a {...rest} class={`${buttonClass(own.variant, own.size)} ${own.class ?? ''}`}>
      <Show when={own.icon}>
        <span class={own.icon} />
      </Show>
      {own.children}
    </a>
  )
}

export function IconButton(props: Omit<ButtonProps, 'busy'> & { icon: string; label: string }): JSX.Element {
  const [own, rest] = splitProps(props, ['variant', 'size', 'icon', 'label', 'class'])
  return (
    <button
      type="button"
      aria-label={own.label}
      title={own.label}
      {...rest}
      class={`${iconButtonClass(own.variant, own.size)} ${own.class ?? ''}`}
    >
      <span class={own.icon} />
    </button>
  )
}
