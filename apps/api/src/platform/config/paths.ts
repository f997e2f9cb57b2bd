import { findPackageJSON } from 'node:module'
import { dirname, join } from 'node:path'

const root = dirname(findPackageJSON('.', import.meta.url) ?? '.')

/** A file that ships with the API, whether it runs from source or from the bundle. */
export function appPath(...segments: string[]): string {
  return join(root, ...segments)
}

/** Where the features' folders are. The build copies their messages beside the bundle. */
export const codePath = appPath(import.meta.dirname === appPath('dist') ? 'dist' : 'src')
