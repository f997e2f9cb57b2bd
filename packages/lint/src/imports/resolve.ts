import { posix, relative, sep } from 'node:path'
import { API, WEB } from '../files.ts'

const aliases: [RegExp, string][] = [
  [/^#(modules|platform|product)\/(.+)$/, `${API}/$1/$2/index.ts`],
  [/^[~@]\//, `${WEB}/`],
  [/^(~~|@@)\//, 'apps/web/'],
]

/** A file's path from the repository's root, with forward slashes. */
export function pathFrom(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, '/')
}

/**
 * The path that an import names, or undefined for a package. It never looks at the disk, so a
 * verdict depends on the importing file alone and can be cached.
 */
export function resolveImport(importer: string, specifier: string): string | undefined {
  if (specifier.startsWith('.')) return posix.join(importer, '..', specifier)
  const alias = aliases.find(([pattern]) => pattern.test(specifier))
  return alias && posix.normalize(specifier.replace(...alias))
}
