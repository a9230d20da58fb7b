import type { ActivityEvent } from './events'

const VERSION = 1
const COLUMNS = ['time', 'type', 'detail', 'finger', 'x', 'y'] as const

/** A spreadsheet runs a cell that starts like a formula, and a camera or a file can have any name. */
function toCell(value: string | number | null): string {
  if (typeof value !== 'string') return String(value ?? '')
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(value) ? `'${value}` : value
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** The byte-order mark makes Excel read it as UTF-8. */
export function toCsv(events: readonly ActivityEvent[]): string {
  const rows = [[...COLUMNS, 'version'], ...events.map((event) => [...COLUMNS.map((column) => event[column]), VERSION])]
  return `\uFEFF${rows.map((row) => `${row.map(toCell).join(',')}\r\n`).join('')}`
}

export function toJsonLines(events: readonly ActivityEvent[]): string {
  return events.map((event) => `${JSON.stringify({ ...event, version: VERSION })}\n`).join('')
}

/** Such as `screensense-activity-2031-05-04T09-30-12.csv`, in UTC. */
export function datedName(what: string, extension: string): string {
  return `screensense-${what}-${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}.${extension}`
}
