import { posix } from 'node:path'
import { API, filesMatching, readText } from '../files.ts'

/** In this order. A product's models come last, so that in the snapshot they are far from Tenon's changes. */
const PLACES = [
  `${API}/platform/*/*.prisma`,
  `${API}/modules/*/*.prisma`,
  'apps/api/prisma/schema/*.prisma',
  `${API}/product/*/*.prisma`,
]

const placeOf = (path: string) => PLACES.findIndex((pattern) => posix.matchesGlob(path, pattern))

export const isSchemaFile = (path: string) => path.endsWith('.prisma') && placeOf(path) >= 0

export function sortSchemaFiles(paths: string[]): string[] {
  return paths.toSorted().sort((one, other) => placeOf(one) - placeOf(other))
}

export function schemaFiles(root: string): string[] {
  return sortSchemaFiles(filesMatching(root, ...PLACES))
}

/** Every feature's models, as they are written. */
export function readSchema(root: string): string {
  return joinSchema(schemaFiles(root).map((path) => readText(root, path)))
}

export function joinSchema(files: string[]): string {
  return files.join('\n').replaceAll('\uFEFF', '').replaceAll('\r\n', '\n')
}
