export type Tone = 'info' | 'success' | 'warning' | 'error' | 'neutral'

export const TONES: Record<Tone, { tint: string; text: string; icon: string }> = {
  info: { tint: 'bg-primary/10', text: 'text-primary-ink', icon: 'i-lucide-info' },
  success: { tint: 'bg-success/12', text: 'text-success-ink', icon: 'i-lucide-circle-check' },
  warning: { tint: 'bg-warning/12', text: 'text-warning-ink', icon: 'i-lucide-triangle-alert' },
  error: { tint: 'bg-error/10', text: 'text-error-ink', icon: 'i-lucide-circle-alert' },
  neutral: { tint: 'bg-muted/10', text: 'text-muted', icon: 'i-lucide-info' },
}
