import { isObject } from '../../profile/validation'

export const TABLES = ['settings', 'calibrations', 'gestures'] as const
export type Table = (typeof TABLES)[number]

/** A user has one row of settings, which needs no id on the server. */
export const SETTINGS_ID = 'own'

/** Columns by their names in the database, without the keys. */
export type Row = Record<string, unknown>
export type Rows = Record<string, Row>

export interface Change {
  table: Table
  id: string
  /** The whole row after the change, so that it can be put back if another device has deleted it. Null deletes it. */
  row: Row | null
  /** The columns that changed. Only these are written over a row that exists. */
  fields: string[]
}

export function isChange(value: unknown): value is Change {
  if (!isObject(value) || !TABLES.includes(value.table as Table)) return false
  return typeof value.id === 'string' && Array.isArray(value.fields) && (value.row === null || isObject(value.row))
}

export function isSameRow(a: Pick<Change, 'table' | 'id'>, b: Pick<Change, 'table' | 'id'>): boolean {
  return a.table === b.table && a.id === b.id
}

export function pickFields(row: Row, fields: readonly string[]): Row {
  return Object.fromEntries(fields.map((field) => [field, row[field]]))
}

export function applyChange(rows: Rows, { id, row, fields }: Change): Rows {
  const { [id]: existing, ...others } = rows
  if (!row) return others
  return { ...others, [id]: existing ? { ...existing, ...pickFields(row, fields) } : row }
}

/** Whether `later` leaves no trace of `earlier`. */
export function supersedes(later: Change, earlier: Change): boolean {
  if (!isSameRow(later, earlier)) return false
  return later.row === null || (earlier.row !== null && earlier.fields.every((field) => later.fields.includes(field)))
}

/** One change with the effect of two to the same row. */
export function combine(earlier: Change, later: Change): Change {
  if (!later.row) return later
  if (!earlier.row) return { ...later, fields: Object.keys(later.row) }
  const row = { ...later.row, ...earlier.row, ...pickFields(later.row, later.fields) }
  return { ...later, row, fields: [...new Set([...earlier.fields, ...later.fields])] }
}
