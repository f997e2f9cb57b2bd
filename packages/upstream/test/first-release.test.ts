import { readSchema } from '@repo/features'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createMachine, replacing } from './repository.ts'
import { createProduct, FIRST_RELEASE, obstacle } from './tenon.ts'

const CONTRACTS = 'packages/contracts/src'
const CATALOG = 'apps/api/src/modules/demo/domain/demo-catalog.ts'
const SETTINGS = 'apps/api/src/platform/config/settings.ts'
const WEB_MESSAGES = 'apps/web/i18n/locales'

/** A file, the text that the product's lines go above, those lines, and the list that they must end up in. */
const ADDED = [
  [
    `${CONTRACTS}/access/admin-permissions.ts`,
    "  'audit.view'",
    "'tickets.purge',",
    'const own = [',
  ],
  [`${CONTRACTS}/http/errors.ts`, '  SYSTEM_FEATURE', 'TICKET_CLOSED: 409,', 'const statuses = {'],
  [
    `${CONTRACTS}/audit/actions.ts`,
    "  'role.created'",
    "'ticket.closed': 'ticket',",
    'const withoutEvent = {',
  ],
  [
    `${CONTRACTS}/pages.ts`,
    '  signInLink',
    'tickets: (slug: string) => `/${slug}/tickets`,',
    'const pages = {',
  ],
  [`${CONTRACTS}/pages.ts`, "  'confirm-email',", "'status',", 'const reservedSlugs'],
  ['apps/api/test/global-tables.ts', "  'plans'", "'countries',", 'const sharedTables = ['],
  [
    'apps/api/test/global-tables.ts',
    "  'totps'",
    "// Mail is sorted later.\n  'inbound_mail',",
    'const guardedTables = [',
  ],
  [
    'apps/api/test/access/expected.ts',
    '  getUsage',
    'deleteTicket: everyone,',
    'const allowedRoles = {',
  ],
  ['apps/api/test/access/expected.ts', "  'listPlans'", "'getStatus',", 'const publicRoutes = ['],
  ['apps/api/test/access/world.ts', '  userId', 'ticketId: () => ({ id: 1 }),', 'const rows = {'],
  [
    'apps/api/test/access/world.ts',
    '  changeMemberRole',
    "updateTicket: () => ({ title: 'a, b' }),",
    'const bodies = {',
  ],
  [
    'apps/api/test/audit/changes.ts',
    '  createTenant:',
    "closeTicket: inTeam('ticket.closed'),",
    'const changes = {',
  ],
  [
    'packages/lint/src/guardrails/api-layers.ts',
    "  'modules/demo/**'",
    "'modules/tickets/queries/*.ts',",
    'const crossTenantPlaces = [',
  ],
  [
    'packages/lint/src/guardrails/api-modules.ts',
    "  'team',",
    "'customers',",
    'const moduleOrder = [',
  ],
  [
    'apps/web/app/menu.ts',
    "    {\n      path: '/billing'",
    "{\n      path: '/reports',\n      icon: 'i-lucide-users',\n      label: t('team.title'),\n      description: t('team.description'),\n    },",
    'const entries =',
  ],
  [
    CATALOG,
    "  {\n    code: 'api-calls'",
    "{\n    code: 'tickets',\n    texts: { en: ['Tickets', 'Ask us.'] },\n  },",
    'const features',
  ],
]

const reasonToSkip = obstacle()
if (reasonToSkip) console.warn(`The merge into the first release is skipped. ${reasonToSkip}`)

describe.skipIf(reasonToSkip)('a product made from the first release', () => {
  let product, own, merged, output
  const reset = (commit) => product.run(`git reset --quiet --hard ${commit}`)

  const machine = createMachine(afterAll)
  beforeAll(() => {
    product = createProduct(machine, FIRST_RELEASE).product
    product.run(`pnpm generate feature tickets title:string body:text?
      pnpm generate feature customer-contact-people name:string
      pnpm generate locale de`)
    for (const [path, anchor, lines] of ADDED) {
      product.write({ [path]: replacing([anchor, () => `  ${lines}\n${anchor}`]) })
    }
    product.write({
      [SETTINGS]: replacing(['api-calls=100', '$&,tickets=5,customer-contact-people=5']),
      '.env.example': replacing(['api-calls=100', '$&,tickets=5']),
      [CATALOG]: replacing([
        /'api-calls': [\w]+/g,
        "$&, 'tickets': 5, 'customer-contact-people': 5",
      ]),
      [`${WEB_MESSAGES}/en.json`]: replacing(['"Audit log"', '"History"']),
      'apps/api/i18n/en/audit.json': replacing(['"Actor"', '"Who"']),
      'apps/api/i18n/en/errors.json': replacing([
        '  "ALREADY_MEMBER"',
        '  "TICKET_CLOSED": "Closed.",\n$&',
      ]),
      'README.md': '# Joinery\n',
    })
    product.run('git diff --name-only -z | xargs -0 prettier --write --ignore-unknown')
    product.commit()
    product.run('pnpm remove-feature project-notes --yes')
    product.commit()
    own = product.run('git rev-parse HEAD')

    const result = product.mergeFirstTime()
    expect(result.status, result.output).toBe(0)
    output = result.output
    merged = product.run('git rev-parse HEAD')
  })

  test.for(ADDED)('keeps its lines in %s', ([path, , lines, list]) => {
    const squeezed = (text) => text.replace(/\s+/g, ' ').replace(/,$/, '')
    const text = product.read(path)
    expect(text).toContain(list)
    const [inList] = /^[^]*?(\n *[\]}]( as const)?\n\n|\n[\]}]|as const)/.exec(
      text.slice(text.indexOf(list)),
    )
    expect(squeezed(inList)).toContain(squeezed(lines))
  })

  test("keeps its features registered, and none of Tenon's old lines", () => {
    const added = (path) =>
      product
        .run(`git diff --unified=0 upstream/main -- ${path}`)
        .match(/^[+-](?![+-]).*/gm)
        .map((line) => line.replace(/\s+/g, ' '))
    expect(added(`${CONTRACTS}/features.ts`)).toEqual([
      "+export * from './customer-contact-people/customer-contact-people.ts'",
      "+export * from './tickets/tickets.ts'",
    ])
    expect(added('apps/api/src/app.module.ts')).toEqual([
      "+import { CustomerContactPeopleModule } from '#modules/customer-contact-people'",
      "+import { TicketsModule } from '#modules/tickets'",
      '+ TicketsModule,',
      '+ CustomerContactPeopleModule,',
    ])
    expect(added('apps/api/src/modules/tenancy/tenancy.prisma')).toEqual([
      '+ tickets Ticket[]',
      '+ customerContactPeople CustomerContactPerson[]',
    ])
    expect(added(`${CONTRACTS}/access/permissions.ts`)).toHaveLength(4)
  })

  test('keeps its quotas', () => {
    expect(product.read(SETTINGS)).toContain(
      "withDeclared('api-calls=100,tickets=5,customer-contact-people=5')",
    )
    expect(product.read('.env.example')).toContain('PLAN=api-calls=100,tickets=5\n')
    expect(product.read(CATALOG).match(/tickets'?: 5,/g)).toHaveLength(4)
  })

  test('keeps the texts that it added or reworded, and its language', () => {
    const english = product.json(`${WEB_MESSAGES}/en.json`)
    expect(english.tickets.title).toBe('Tickets')
    expect(english.audit).toEqual({ title: 'History' })
    expect(product.json('apps/api/i18n/en/audit.json')).toEqual({ actor: 'Who' })
    expect(product.has('apps/api/i18n/fr/audit.json')).toBe(false)
    expect(product.json('apps/api/i18n/en/errors.json')).toHaveProperty('TICKET_CLOSED')
    expect(product.json('apps/api/i18n/en/errors.json')).not.toHaveProperty('ALREADY_MEMBER')
    expect(product.read(`${CONTRACTS}/locales.ts`)).toContain(",de'")
    expect(output).toMatch(/Texts to translate[^]*de\.json: \d/)
  })

  test('has its own files where and as they were, and no project notes', () => {
    const files = product.run(
      `git diff --name-only --no-renames --diff-filter=A ${FIRST_RELEASE} ${own}`,
    )
    const changed = product.run(`git diff --name-only --no-renames ${own}`).split('\n')
    expect(files).toContain('apps/api/prisma/schema/tickets.prisma')
    expect([...files.split('\n'), 'README.md'].filter((path) => changed.includes(path))).toEqual([])
    expect(product.run('git ls-files "*project-note*"')).toBe('')
    expect(output).not.toContain('WARNING')
  })

  test("passes the API's checks", () => {
    expect(product.read('apps/api/prisma/migrated.snapshot')).toBe(readSchema(product.root))
    expect(product.run('git status --porcelain && pnpm lint:api')).toBe('')
  })

  test('can still remove a feature of that layout', () => {
    product.run('pnpm remove-feature customer-contact-people --yes && pnpm lint:api')
    const left = product.attempt(
      'git grep -ilE "customer.?contact" -- . ":!*/migrations/*" ":!packages/upstream"',
    )
    expect(left.output).toBe('')
    product.run('git clean --force -d')
  })

  test('gets the same result from a plain git merge and --continue', () => {
    reset(own)
    expect(product.attempt('git merge upstream/main').output).toContain('CONFLICT')
    product.run('pnpm upstream:merge --continue')
    expect(product.run(`git diff --stat ${merged}`)).toBe('')
  })

  test('takes its edits of the example along, if it kept that', () => {
    reset(`${own}~`)
    const file = 'project-notes/queries/get-project-note.ts'
    product.commit({
      [`apps/api/src/modules/${file}`]: (text) => `// Ours.\n${text}`,
      [`${WEB_MESSAGES}/en.json`]: replacing(['"title": "Project notes"', '"title": "Memos"']),
    })
    expect(product.mergeFirstTime()).toMatchObject({ status: 0 })
    expect(product.read(`apps/api/src/product/${file}`)).toContain('// Ours.')
    const messages = product.json('apps/web/app/features/product/project-notes/messages/en.json')
    expect(messages.projectNotes.title).toBe('Memos')
    expect(product.json(`${WEB_MESSAGES}/en.json`)).not.toHaveProperty('projectNotes')
    expect(product.run('pnpm lint:api')).toBe('')
  })

  test("has a real conflict where it changed one of Tenon's lines that has moved", () => {
    reset(own)
    const path = `${CONTRACTS}/access/permissions.ts`
    product.commit({ [path]: replacing(["'team.invite': admins", "'team.invite': everyone"]) })
    expect(product.mergeFirstTime().output).toContain(`git rm:\n  ${path}\n\n`)
    product.run('git merge --abort')
  })
})
