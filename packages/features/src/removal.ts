import { posix } from 'node:path'
import type { Release } from './release-file.ts'

/** Takes the routes, permissions and events in a feature's `contracts` out of the release, and leaves every other promise standing. */
export function withoutFeature(
  release: Release,
  table: string,
  contracts: { path: string; text: string }[],
): Release {
  const textOf = (files: typeof contracts) => files.map(({ text }) => text).join('\n')
  const routes = [...textOf(contracts).matchAll(/method: '(\w+)',\s+path: '(.+?)'/g)].map(
    ([, method = '', path = '']) => `${method} ${path.replace(/:(\w+)/g, '{}')}`,
  )
  const lists = contracts
    .filter(({ text }) => text.includes('resourceRoutes('))
    .flatMap(({ text }) => text.match(/(?<=\b(list|path): ')\/tenant[^']+/g) ?? [])
    .map((path) => path.replace(/:\w+/g, '{}'))
  const isOwn = (route: string) =>
    routes.includes(route) || lists.some((list) => `${route}/`.includes(` ${list}/`))
  const declared = textOf(contracts.filter(({ path }) => /\/(feature|events)\.ts$/.test(path)))
  const names: string[] = declared.match(/(?<=')\w+\.\w+(?=':)/g) ?? []
  const groups = [table, ...(declared.match(/(?<=rowEvents\(')\w+/g) ?? [])]
  const isKept = (value: string) =>
    !names.includes(value) && !groups.some((group) => value.startsWith(`${group}.`))
  const routeOf = (key: string) =>
    key
      .split(' ', 2)
      .join(' ')
      .replace(/\{\w+\}/g, '{}')

  return Object.fromEntries(
    Object.entries(release)
      .filter(([key]) => !isOwn(routeOf(key)))
      .map(([key, terms]) => [key, { ...terms, values: terms.values?.filter(isKept) }]),
  )
}

/** In a page of Markdown, a link to a path that is gone becomes its text. */
export function withoutLinks(page: string, text: string, isGone: (path: string) => boolean) {
  return text.replace(/\[([^\]]+)\]\(([^)#]+)[^)]*\)/g, (link, words: string, url: string) =>
    isGone(posix.join(page, '..', url)) ? words : link,
  )
}
