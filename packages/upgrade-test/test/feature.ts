import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { git, linesOf, pnpm } from './support/commands.ts'

export const FEATURE = 'support-tickets'
const FIELDS = ['title:string', 'body:text?', 'priority:int', 'due_at:date?', 'done:boolean']

/** The user's own work on the release: generated, edited, and written by hand. Gives the files that it adds. */
export async function addFeature(product) {
  function edit(path, before, after) {
    const text = readFileSync(join(product, path), 'utf8')
    expect(text).toContain(before)
    writeFileSync(join(product, path), text.replace(before, after))
  }

  await pnpm(product, 'generate', 'feature', FEATURE, ...FIELDS)
  edit(
    `apps/api/prisma/schema/${FEATURE}.prisma`,
    '  createdAt ',
    '  closedAt  DateTime? @map("closed_at") @db.Timestamptz(3)\n  createdAt ',
  )
  addGreetings(product, edit)
  await pnpm(product, 'db:migration', 'add_greetings')
  await pnpm(product, 'api:endpoints')
  await git(product, 'add', '--all')
  await git(product, 'commit', '--message=Add support tickets and greetings')
  return linesOf(await git(product, 'diff', '--name-only', '--diff-filter=A', 'HEAD~'))
}

/** It uses the release's extension points, and does what later checks forbid a new feature. */
function addGreetings(product, edit) {
  const folder = join(import.meta.dirname, 'hand-written')
  for (const file of globSync('**/*.txt', { cwd: folder })) {
    cpSync(join(folder, file), join(product, file.replace(/\.txt$/, '')))
  }
  const above = (path, anchor, lines) => edit(path, anchor, `${lines}\n${anchor}`)
  const [api, contracts] = ['apps/api', 'packages/contracts/src']
  above(`${api}/prisma/schema/tenancy.prisma`, '  auditNotes ', '  greetings Greeting[]')
  above(`${api}/prisma/schema/identity.prisma`, '  auditNotes ', '  greetings Greeting[]')
  above(
    `${api}/src/app.module.ts`,
    'import { LinkSignInModule',
    "import { GreetingsModule } from '#modules/greetings'",
  )
  above(`${api}/src/app.module.ts`, '    DemoModule,', '    GreetingsModule,')
  above(
    `${contracts}/features.ts`,
    "export * from './link-",
    "export * from './greetings/greetings.ts'",
  )
  above(`${contracts}/http/errors.ts`, '  QUOTA_EXCEEDED', '  NO_UNREAD_GREETING: 409,')
  above(`${contracts}/audit/actions.ts`, "  'job.retried'", "  'greeting.read': 'user',")
  for (const locale of ['en', 'es', 'fr', 'it']) {
    above(
      `${api}/i18n/${locale}/errors.json`,
      '  "QUOTA_EXCEEDED"',
      `  "NO_UNREAD_GREETING": "No greeting is waiting (${locale}).",`,
    )
    const actions = '    "actions": {\n      "tenant": {'
    const greeting = '      "greeting": {\n        "read": "Greeting read"\n      },\n'
    edit(`apps/web/i18n/locales/${locale}.json`, actions, actions.replace('\n', `\n${greeting}`))
  }
}
