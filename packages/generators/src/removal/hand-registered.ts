import type { Names } from '../feature/names.ts'
import type { Draft } from '../project/draft.ts'
import { localesOf } from '../project/messages.ts'
import { homesOf, paths, type Homes } from '../project/paths.ts'

// A feature of the first release's layout also has lines in Tenon's own files.

const modelFile = (slug: string) => `apps/api/prisma/schema/${slug}.prisma`

export function handRegisteredHomes(draft: Draft, slug: string): Homes | undefined {
  const homes = { ...homesOf(slug, 'tenon'), web: homesOf(slug).web }
  return [modelFile(slug), homes.module, homes.web].every((path) => draft.has(path))
    ? homes
    : undefined
}

export function unregister(draft: Draft, { Plural, key, slug, table }: Names): void {
  const remove = (path: string, pattern: string) => {
    if (draft.has(path)) draft.edit(path, (text) => text.replace(new RegExp(pattern, 'gm'), ''))
  }
  const models = draft.read(modelFile(slug)).match(/(?<=^model )\w+/gm) ?? []
  const allowance = `(?<=[=',])${slug}=\\d+,|,${slug}=\\d+`

  draft.remove(modelFile(slug))
  draft.remove(`apps/web/app/pages/[tenant]/${slug}`)
  for (const path of draft.filesIn(paths.api).filter((file) => file.endsWith('.prisma'))) {
    remove(path, `^ +\\w+ +(${models.join('|')})(\\[\\]|\\?)(?!.*fields:).*\\n`)
  }
  remove(`${paths.contracts}/features.ts`, `^.*'\\./${slug}/.*\\n`)
  remove(`${paths.contracts}/access/permissions.ts`, `^ +'${table}\\..*\\n`)
  remove(`${paths.api}/app.module.ts`, `^.*'#modules/${slug}'.*\\n|\\s*\\b${Plural}Module\\b,?`)
  remove(`${paths.api}/platform/config/settings.ts`, allowance)
  remove(paths.envExample, allowance)
  remove(
    `${paths.api}/modules/demo/domain/demo-catalog.ts`,
    `^  \\{\\n    code: '${slug}',[^]*?^  \\},\\n|\\s*'${slug}': \\w+,?`,
  )

  for (const locale of localesOf(draft)) {
    draft.edit(`${paths.webMessages}/${locale}.json`, (text) => {
      const messages = JSON.parse(text) as Record<string, object | undefined>
      const without = (group: string) =>
        messages[group] && { ...messages[group], [table]: undefined }
      const rest = {
        ...messages,
        [key]: undefined,
        permissions: without('permissions'),
        permissionGroups: without('permissionGroups'),
      }
      return JSON.stringify(rest, null, 2)
    })
  }
}
