import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const WEB = fileURLToPath(new URL('..', import.meta.url))

/**
 * Finds `inFeature` in every feature's folder, and `inApp`. Where two of them disagree, the later
 * one wins: Tenon's features, then the app, then the product's features.
 */
export function findInFeatures(inFeature: string, inApp?: string, root = WEB): string[] {
  const of = (layer: string) => `app/features/${layer}/*/${inFeature}`
  return [of('foundation'), of('core'), inApp, of('product')]
    .flatMap((pattern) => (pattern ? globSync(pattern, { cwd: root }).sort() : []))
    .map((path) => join(root, path).replaceAll('\\', '/'))
}

/** Reads a JSON object in UTF-8, or in UTF-16 with a byte order mark. An error names the file. */
export function readJson(file: string): Record<string, unknown> {
  const marked: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' }
  try {
    const bytes = readFileSync(file)
    const decoder = new TextDecoder(marked[bytes.toString('hex', 0, 2)], { fatal: true })
    const content: unknown = JSON.parse(decoder.decode(bytes))
    if (!isObject(content)) throw new Error('it is not an object')
    return content
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    throw new Error(`${file} cannot be read (${reason}). Save it as JSON, in UTF-8.`, { cause })
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
