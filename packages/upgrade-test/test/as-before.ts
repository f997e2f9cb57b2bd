import { expect } from 'vitest'

/** What a running product changes by itself, and why. All else must stay as it is. */
const MOVING_COLUMNS = {
  // The nightly reconciliation may fall within a run.
  subscriptions: ['updated_at'],
  // A report that was queued is sent.
  usage_events: ['reported_at'],
}
const MOVING_TABLES = ['rate_limits']
/** Reading with a session or a key moves these. */
const MOVING_FIELDS = ['last_seen_at', 'last_used_at']

/** Tables, columns and rows may be added. */
export function expectRowsAsBefore(before, after) {
  for (const [name, { key, rows }] of Object.entries(before)) {
    if (MOVING_TABLES.includes(name)) continue
    expect.soft(after, 'the tables').toHaveProperty(name)
    const byKey = (list = []) =>
      Object.fromEntries(list.map((row) => [key.map((column) => row[column]).join(), row]))
    const kept = rows.map((row) => without(row, MOVING_COLUMNS[name]))
    expect.soft(byKey(after[name]?.rows), name).toMatchObject(byKey(kept))
  }
}

/** Fields may be added, and so may the permissions of a built-in role, which no row holds. */
export function expectResponseAsBefore(path, before, after) {
  expect.soft(after, path).toMatchObject(expected(before))
}

function expected(value, name) {
  if (name === 'permissions') return expect.arrayContaining(value)
  if (Array.isArray(value)) return value.map((item) => expected(item))
  if (value === null || typeof value !== 'object') return value
  const fields = Object.entries(without(value, MOVING_FIELDS))
  return Object.fromEntries(fields.map(([key, field]) => [key, expected(field, key)]))
}

function without(object, names = []) {
  return Object.fromEntries(Object.entries(object).filter(([name]) => !names.includes(name)))
}
