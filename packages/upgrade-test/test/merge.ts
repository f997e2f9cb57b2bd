import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { git, linesOf, pnpm } from './support/commands.ts'

const SNAPSHOT = 'apps/api/prisma/migrated.snapshot'
const ENDPOINTS = 'docs/api/endpoints.md'
const LISTS = /\/(locales\/\w+\.json|permissions\.ts|features\.ts|app\.module\.ts|tenancy\.prisma)$/
const CONFLICT_MARKER = /^(<{7} .*|={7}|>{7} .*)\n/gm

/** Does what docs/upgrading.md says. A conflict for which that page has no remedy is a failure. */
export async function mergeUpstream(product) {
  const read = (path) => readFileSync(join(product, path), 'utf8')
  const write = (path, text) => writeFileSync(join(product, path), text)

  await git(product, 'fetch', 'upstream')
  const failure = await git(product, 'merge', '--no-edit', 'upstream/main').catch((error) => error)
  if (failure instanceof Error) {
    const conflicts = linesOf(await git(product, 'diff', '--name-only', '--diff-filter=U'))
    const hasRemedy = (path) => LISTS.test(path) || [SNAPSHOT, ENDPOINTS].includes(path)
    if (conflicts.length === 0 || !conflicts.every(hasRemedy)) throw failure

    for (const path of conflicts) write(path, read(path).replace(CONFLICT_MARKER, ''))
    if (conflicts.includes(SNAPSHOT)) {
      const schema = globSync('apps/api/prisma/schema/*.prisma', { cwd: product })
      write(SNAPSHOT, schema.sort().map(read).join(''))
    }
    if (conflicts.includes(ENDPOINTS)) await pnpm(product, 'api:endpoints')
    await git(product, 'commit', '--all', '--no-edit')
  }
  await pnpm(product, 'install')
}
