import { formatRelease, type Release } from '@repo/features'
import type { Names } from '../feature/names.ts'
import type { Draft } from '../project/draft.ts'
import { paths, type Homes } from '../project/paths.ts'

/** Takes a feature's routes, permissions and events out of the release, and leaves every other promise standing. */
export function withdrawFromRelease(draft: Draft, { contract }: Homes, { table }: Names): void {
  const files = draft.filesIn(contract)
  const textOf = (paths: string[]) => paths.map((file) => draft.read(file)).join('\n')

  const routes = [...textOf(files).matchAll(/method: '(\w+)',\s+path: '(.+?)'/g)].map(
    ([, method = '', path = '']) => {
      return `${method} ${path.replace(/:(\w+)/g, '{}')}`
    },
  )
  const declared = textOf(files.filter((file) => /\/(feature|events)\.ts$/.test(file)))
  const names: string[] = declared.match(/(?<=')\w+\.\w+(?=':)/g) ?? []
  const groups = [table, ...(declared.match(/(?<=rowEvents\(')\w+/g) ?? [])]
  const isKept = (value: string) =>
    !names.includes(value) && !groups.some((group) => value.startsWith(`${group}.`))

  draft.edit(paths.released, (text) => {
    const routeOf = (key: string) =>
      key
        .split(' ', 2)
        .join(' ')
        .replace(/\{\w+\}/g, '{}')
    const kept = Object.entries(JSON.parse(text) as Release).filter(
      ([key]) => !routes.includes(routeOf(key)),
    )
    for (const [, terms] of kept) terms.values &&= terms.values.filter(isKept)
    return formatRelease(Object.fromEntries(kept))
  })
}
