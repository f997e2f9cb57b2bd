import { API, readText } from './files.ts'

/**
 * Whether a file belongs to a feature of the first release's layout: a module that app.module.ts
 * imports by name, or a model in prisma/schema. Discovery and the newer checks leave those alone.
 */
export function isHandRegistered(root: string, path: string): boolean {
  if (path.startsWith('apps/api/prisma/schema/')) return true
  const name = new RegExp(`^${API}/modules/([^/]+)/`).exec(path)?.[1]
  if (!name) return false
  const imported = new RegExp(`\\wModule\\b[^}]*\\} from '(#|\\./)modules/${name}['/]`)
  return imported.test(readText(root, `${API}/app.module.ts`))
}
