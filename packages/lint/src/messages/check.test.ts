import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { auditActions, errorStatuses, permissions, problemKeys } from '@repo/contracts'
import { expect, test } from 'vitest'
import { createProject } from '../../test/project.ts'
import { checkMessages } from './check.ts'
import { readLocales } from './locales.ts'

const messagesFor = (keys) => Object.fromEntries(keys.map((key) => [key, 'Text']))
const validation = messagesFor(problemKeys)
const errors = messagesFor(Object.keys(errorStatuses))
const web = (locale) => `apps/web/i18n/locales/${locale}.json`
const api = (locale, domain) => `apps/api/i18n/${locale}/${domain}.json`
const feature = (folder) => (locale) => `${folder}/messages/${locale}.json`
const webTenant = feature('apps/web/app/features/foundation/tenant')
const webTickets = feature('apps/web/app/features/product/tickets')
const apiTickets = feature('apps/api/src/product/tickets')
const apiTeam = feature('apps/api/src/modules/team')

const labels = {
  permissions: messagesFor(permissions),
  permissionGroups: messagesFor(permissions.map((permission) => permission.split('.')[0])),
  audit: { actions: messagesFor(auditActions) },
}
const team = { hello: 'Hello {name}', seats: 'One seat | {n} seats', role: { owner: 'Owner' } }
const mail = {
  seats: '{n, plural, one {# seat for {name}} other {# seats}}',
  role: { owner: 'Owner' },
}
const language = (locale) => ({
  [web(locale)]: { team, validation },
  [webTenant(locale)]: labels,
  [api(locale, 'errors')]: errors,
  [api(locale, 'validation')]: validation,
  [api(locale, 'mail')]: mail,
})

const complete = {
  '.env': 'APP_SUPPORTED_LOCALES=en,fr',
  ...language('en'),
  ...language('fr'),
  'apps/web/app/a.vue': `<p :title="t('team.hello')" :class="team.style" v-if="team.size">{{ t(\`team.role.\${role}\`) }}</p>
    <i18n-t keypath="team.seats" /> <Can permission="team.invite" />`,
  'apps/api/src/a.ts': "send('mail.seats', `mail.role.${role}`, `errors.${code}`)",
}

function check(changes = {}, env = {}) {
  const root = createProject({ ...complete, ...changes })
  return checkMessages(root, readLocales(root, env))
}

const inWeb = (changes, locale = 'fr') => ({
  [web(locale)]: { validation, team: { ...team, ...changes } },
})
const inApi = (changes) => ({ [api('fr', 'mail')]: { ...mail, ...changes } })
const inBoth = (file, content) => ({ [file('en')]: content, [file('fr')]: content })
const errorsFile = (locale) => api(locale, 'errors')
const fewerProblems = { ...validation, required: undefined }

test('complete messages pass', () => {
  expect(check()).toEqual([])
})

test.each([
  [`${web('fr')}: team.hello is missing`, inWeb({ hello: undefined })],
  [`${web('en')}: team.hello is missing`, inWeb({ hello: undefined }, 'en')],
  [`${web('fr')}: team.role.owner is missing`, inWeb({ role: {} })],
  [`${web('fr')}: team.old is unused`, inWeb({ old: 'Vieux' })],
  [`${web('fr')}: team.hello is empty`, inWeb({ hello: ' ' })],
  [`${web('fr')}: team.hello is malformed`, inWeb({ hello: '{name} à a@example.test' })],
  [`${web('fr')}: team.hello is malformed`, inWeb({ hello: 'Bonjour | {name}' })],
  [`${web('fr')}: team.hello is malformed`, inWeb({ hello: 'Bonjour {name' })],
  [`${web('fr')}: team.hello is malformed`, inWeb({ hello: null })],
  [`${web('fr')}: team.hello has {nom}, but en has {name}`, inWeb({ hello: 'Bonjour {nom}' })],
  [`${web('fr')}: cannot be read`, { [web('fr')]: '{ "team": ' }],
  [`${web('fr')}: cannot be read`, { [web('fr')]: Buffer.from('{"a":"é"}', 'latin1') }],
  [`${web('en')}: nav.home is missing`, { 'apps/web/app/b.ts': "t('nav.home')" }],
  [`${web('en')}: team.plan.* is missing`, { 'apps/web/app/b.ts': 't(`team.plan.${plan}`)' }],
  [
    `${web('en')}: validation.required is missing`,
    inBoth(web, { team, validation: fewerProblems }),
  ],
  [
    `${web('pt-BR')}: team.hello is missing`,
    { ...inWeb({ hello: undefined }, 'pt-BR'), [webTenant('pt-BR')]: labels },
  ],
  [`${api('fr', 'mail')}: mail.seats is missing`, inApi({ seats: undefined })],
  [`${api('fr', 'mail')}: mail.old is unused`, inApi({ old: 'Vieux' })],
  [`${api('fr', 'mail')}: mail.seats is empty`, inApi({ seats: '' })],
  [`${api('fr', 'mail')}: mail.seats is malformed`, inApi({ seats: '{n, plural, one {#}}' })],
  [
    `${api('fr', 'mail')}: mail.seats has {n}, but en has {n} {name}`,
    inApi({ seats: "{n} d'{name}" }),
  ],
  [`${api('en', 'mail')}: mail.typo is missing`, { 'apps/api/src/b.ts': "send('mail.typo')" }],
  [
    `${errorsFile('en')}: errors.FORBIDDEN is missing`,
    inBoth(errorsFile, { ...errors, FORBIDDEN: undefined }),
  ],
  [
    `${errorsFile('fr')}: errors.OLD is unused`,
    { [errorsFile('fr')]: { ...errors, OLD: 'Vieux' } },
  ],
  [
    `${api('en', 'validation')}: validation.required is missing`,
    inBoth((locale) => api(locale, 'validation'), fewerProblems),
  ],
])('the check reports %s', (problem, changes) => {
  expect(check(changes)).toEqual([expect.stringContaining(problem)])
})

const tickets = { tickets: { title: 'Tickets' } }
const ticketMail = { mail: { solved: 'Solved' } }
const withTickets = {
  ...inBoth(webTickets, tickets),
  ...inBoth(apiTickets, ticketMail),
  'apps/web/app/features/product/tickets/menu.ts': "t('tickets.title')",
  'apps/api/src/product/tickets/a.ts': "send('mail.solved')",
}
const labelled = (changes) => inBoth(webTenant, { ...labels, ...changes })

test.each([
  [`${webTickets('fr')}: tickets.title is missing`, { [webTickets('fr')]: undefined }],
  [`${webTickets('en')}: tickets.title is missing`, { [webTickets('en')]: {} }],
  [`${webTickets('fr')}: cannot be read`, { [webTickets('fr')]: '{' }],
  [`${webTickets('fr')}: old is unused`, { [webTickets('fr')]: { ...tickets, old: 'Vieux' } }],
  [
    `${webTickets('en')}: team.queue is missing`,
    { 'apps/web/app/features/product/tickets/a.ts': "t('team.queue')" },
  ],
  [`${apiTickets('fr')}: mail.solved is missing`, { [apiTickets('fr')]: {} }],
  [`${apiTeam('fr')}: errors.OLD is unused`, { [apiTeam('fr')]: { errors: { OLD: 'Vieux' } } }],
  [
    `${webTenant('en')}: permissions.team.invite is missing`,
    labelled({ permissions: { ...labels.permissions, 'team.invite': undefined } }),
  ],
  [
    'permissionGroups.team is missing, and packages/contracts needs it. Add it in every language, in the messages of the feature',
    labelled({ permissionGroups: { ...labels.permissionGroups, team: undefined } }),
  ],
  [
    `${webTenant('en')}: audit.actions.role.created is missing`,
    labelled({ audit: { actions: { ...labels.audit.actions, 'role.created': undefined } } }),
  ],
  [
    `${webTickets('fr')}: audit.actions.ticket.old is unused`,
    {
      [webTickets('fr')]: { ...tickets, audit: { actions: { ticket: { old: 'Vieux' } } } },
      'apps/web/app/b.ts': 't(`audit.actions.${action}`)',
    },
  ],
])('with messages in features, the check reports %s', (problem, changes) => {
  expect(check({ ...withTickets, ...changes })).toEqual([expect.stringContaining(problem)])
})

test('a key may be in a feature in one language and in the app’s file in another', () => {
  const moved = { [webTickets('fr')]: undefined, [web('fr')]: { team, validation, ...tickets } }
  expect(check({ ...withTickets, ...moved })).toEqual([])
})

test('a feature’s file in a language that the app has removed is left alone', () => {
  expect(check({ ...withTickets, [webTickets('it')]: tickets })).toEqual([])
})

test('a comment or a test does not keep a message in use', () => {
  const mentions = {
    'apps/web/app/b.ts': "// t('team.old')",
    'apps/web/app/b.test.ts': "t('team.old')",
  }
  expect(check({ ...inWeb({ old: 'Vieux' }), ...mentions })).toEqual([
    expect.stringContaining('team.old is unused'),
  ])
})

test('escaped syntax, links, and a language without plural forms pass', () => {
  expect(
    check({
      ...inWeb({ hello: 'Hello {name}, @:team.brand', brand: 'Acme' }, 'en'),
      ...inWeb({ hello: "{name}{'@'}a.test {'|'}", seats: '{n} places', brand: 'Acme' }),
    }),
  ).toEqual([])
})

test.each(['utf8', 'utf16le'])('files saved on Windows as %s pass', (encoding) => {
  const save = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, encoding)
  expect(
    check({
      [web('fr')]: save(JSON.stringify({ team, validation }, null, 2)),
      '.env': save('APP_SUPPORTED_LOCALES="en, FR"\n'),
    }),
  ).toEqual([])
})

test('a supported language needs files in both apps', () => {
  expect(check({}, { APP_SUPPORTED_LOCALES: 'en,fr,de' })).toEqual([
    expect.stringContaining(`${web('de')}: is missing`),
    expect.stringContaining(`${api('de', '*')}: is missing`),
  ])
})

test('the command fails on a problem, and only then', () => {
  const run = (changes) =>
    spawnSync(process.execPath, [join(import.meta.dirname, 'main.ts')], {
      cwd: createProject({ ...complete, ...changes }),
      env: {},
      encoding: 'utf8',
    })
  expect(run({})).toMatchObject({ status: 0 })
  expect(run(inWeb({ hello: '' }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('team.hello is empty'),
  })
})
