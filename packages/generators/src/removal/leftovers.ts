import { withoutLinks } from '@repo/features'
import type { Draft } from '../project/draft.ts'

const SOURCES_OF_APP = {
  'apps/api': ['src', 'scripts', 'test'],
  'apps/web': ['app', 'server', 'config'],
}

interface Manifest {
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/** Takes out of each app's package.json what only the removed `code` imported, and gives the names. */
export function dropDependencies(draft: Draft, code: string): string[] {
  const importedBy = (text: string) => (name: string) =>
    new RegExp(`(from |import\\()'${name}['/]`).test(text)

  return Object.entries(SOURCES_OF_APP).flatMap(([app, folders]) => {
    const path = `${app}/package.json`
    if (!draft.has(path)) return []
    const manifest = JSON.parse(draft.read(path)) as Manifest
    const rest = folders
      .flatMap((folder) => draft.filesIn(`${app}/${folder}`))
      .map((file) => draft.read(file))
    const isStillUsed = importedBy(rest.join('\n'))
    const unused = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter(
      (name) => importedBy(code)(name) && !isStillUsed(name),
    )
    if (unused.length === 0) return []

    const kept = (list = {}) =>
      Object.fromEntries(Object.entries(list).filter(([name]) => !unused.includes(name)))
    const changed = {
      ...manifest,
      dependencies: kept(manifest.dependencies),
      devDependencies: kept(manifest.devDependencies),
    }
    draft.edit(path, () => `${JSON.stringify(changed, null, 2)}\n`)
    const config = `${app}/nuxt.config.ts`
    for (const name of draft.has(config) ? unused : [])
      draft.edit(config, (text) => text.replace(new RegExp(`'${name}',?`), ''))
    draft.derived.set('pnpm-lock.yaml', 'pnpm install --no-frozen-lockfile --prefer-offline')
    return unused
  })
}

/** A link into a removed folder becomes its text. */
export function unlinkDocs(draft: Draft, homes: string[]): void {
  const isGone = (path: string) => homes.some((home) => `${path}/`.startsWith(`${home}/`))
  for (const page of draft.filesIn('docs').filter((file) => file.endsWith('.md'))) {
    draft.edit(page, (text) => withoutLinks(page, text, isGone))
  }
}
