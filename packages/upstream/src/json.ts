import { formatRelease, type Release } from '@repo/features'
import { mergeByKey } from './by-key.ts'
import { mapVersions, type Versions } from './git.ts'

export const RELEASED = 'packages/contracts/released.json'
const MESSAGES = /^apps\/((api|web)\/i18n\/[\w-]+|.*\/messages)\/[\w-]+\.json$/
const MANIFEST = /(^|\/)package\.json$/

export const isKeyed = (path: string) =>
  path === RELEASED || MESSAGES.test(path) || MANIFEST.test(path)

/** Gives no text for a real conflict, and empty text if nothing is left of the file. */
export function mergeJson(path: string, texts: Versions<string | undefined>): string | undefined {
  const isMessages = MESSAGES.test(path)
  if (!isMessages && (texts.ours === undefined || texts.theirs === undefined)) return undefined
  const disputes: unknown[] = []

  function choose(values: Versions<unknown>): unknown {
    const { ours, theirs } = values
    // The product's wording stands, also for a text that Tenon has moved to a feature's file.
    if (isMessages || ours === undefined) return ours
    if (path === RELEASED && theirs === undefined) return undefined
    if (Array.isArray(ours) && Array.isArray(theirs)) return mergeValues(values)
    disputes.push(values)
    return ours
  }

  const versions = parse(texts)
  if (!versions) return undefined
  const merged = mergeByKey(versions, choose)
  if (disputes.length > 0) return undefined
  if (merged === undefined) return ''
  return path === RELEASED
    ? formatRelease(merged as Release)
    : `${JSON.stringify(merged, null, 2)}\n`
}

function mergeValues(values: Versions<unknown>): unknown[] {
  const { base, ours, theirs } = mapVersions(values, (list) => (list ?? []) as unknown[])
  return [...new Set([...theirs, ...ours])].filter(
    (value) => !base.includes(value) || (ours.includes(value) && theirs.includes(value)),
  )
}

function parse(texts: Versions<string | undefined>): Versions<unknown> | undefined {
  try {
    return mapVersions(texts, (text) => (text ? (JSON.parse(text) as unknown) : undefined))
  } catch {
    // A file that is not JSON keeps the conflict that git found.
    return undefined
  }
}
