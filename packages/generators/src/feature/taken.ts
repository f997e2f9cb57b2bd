import { withBothSides } from '@repo/features'
import type { Draft } from '../project/draft.ts'
import { featureMessages, localesOf } from '../project/messages.ts'
import { homesOf, paths } from '../project/paths.ts'
import { schemaOf } from '../project/schema.ts'
import { Refusal } from '../refusal.ts'
import type { Field } from './fields.ts'
import type { Names } from './names.ts'
import { languageWords, takenTypes, takenVariables } from './reserved.ts'
import type { Slice } from './slice.ts'

const MAX_TABLE_NAME = 63

/** Refuses a name that the language, or anything in the repository, has already. */
export function assertFree(draft: Draft, names: Names): void {
  const reason =
    reservedIn(names) ??
    placeOf(draft, names) ??
    inSchema(draft, names) ??
    inContracts(draft, names) ??
    inMessages(draft, names)
  if (!reason) return
  throw new Refusal(
    `"${names.slug}" cannot name a feature: ${reason}. Add a word to it, as in customer-${names.slug}.`,
  )
}

/** Some fields bring a schema or a model that is named after them, which another feature's may be too. */
export function assertPartsAreFree(draft: Draft, slice: Slice, added: Field[]): void {
  const { choices, links, translated, One } = slice
  const code = schemaOf(draft) + contractsOf(draft)
  const isFirstTranslated = added.some(({ name }) => name === translated[0]?.name)
  const parts = [
    ...choices.map((field) => ({ field, name: field.schema })),
    ...links.map((field) => ({ field, name: field.link.Model })),
    ...(isFirstTranslated ? translated.map((field) => ({ field, name: `${One}Translation` })) : []),
  ]
  for (const { field, name } of parts.filter(({ field }) =>
    added.some((one) => one.name === field.name),
  )) {
    if (new RegExp(`^(model|export const) ${name} `, 'm').test(code)) {
      throw new Refusal(
        `The field ${field.wireName} needs the name ${name}, which is taken. Rename it, as in own_${field.wireName}.`,
      )
    }
  }
  const long = links.find(({ link }) => link.table.length > MAX_TABLE_NAME)
  if (long)
    throw new Refusal(`${long.link.table} is too long for a table. Shorten ${long.wireName}.`)
}

/** What code calls one row: `ticket` for a support ticket, unless that means something already. */
export function nounFor(draft: Draft, { file, one }: Names): string {
  const contracts = contractsOf(draft)
  const isFree = (noun: string) =>
    /^[a-z]/.test(noun) &&
    ![...languageWords, ...takenVariables].some((word) => word === noun || word === `${noun}s`) &&
    !contracts.includes(`/:${noun}Id`)
  return [file.replace(/.*-/, ''), one].find(isFree) ?? `${one}Row`
}

function reservedIn({ One, one }: Names) {
  if (languageWords.includes(one) || takenTypes.includes(One)) return `"${one}" is a reserved word`
}

function placeOf(draft: Draft, { slug, file }: Names) {
  const homes = [slug, file].flatMap((name) =>
    [homesOf(name), homesOf(name, 'tenon')].flatMap(Object.values<string>),
  )
  const page = new RegExp(`/pages/\\[tenant\\]/(${slug}|${file})(/|\\.vue$)`)
  const taken =
    homes.find((path) => draft.has(path)) ??
    draft.filesIn('apps/web/app').find((path) => page.test(path))
  return taken && `${taken} exists`
}

function inSchema(draft: Draft, { One, key, table }: Names) {
  const schema = withBothSides(schemaOf(draft))
  if (new RegExp(`^(model|enum) ${One} `, 'im').test(schema)) return `the schema has ${One}`
  if (schema.includes(`@@map("${table}")`)) return `the table ${table} exists`
  if (new RegExp(`^model Tenant \\{[^}]*^ +${key} `, 'm').test(schema)) return `a tenant has ${key}`
}

function inContracts(draft: Draft, { One, one, Plural, slug, subject, table }: Names) {
  const contracts = contractsOf(draft)
  const exported = [
    ...[one, One, `list${Plural}`, `List${Plural}Filters`, `Create${One}Data`, `Update${One}Data`],
    ...['get', 'find', 'create', 'update', 'delete'].map((verb) => verb + One),
    ...['listAll', 'export', 'import'].map((verb) => verb + Plural),
    `${one}Rules`,
  ]
  const name = new RegExp(`^export \\w+ (${exported.join('|')})\\b`, 'm').exec(contracts)?.[1]
  if (name) return `the contracts export ${name}`
  if (new RegExp(`:tenantId/${slug}['/]`).test(contracts)) return `/tenant/{id}/${slug} is a route`
  if (contracts.includes(`'${table}.`)) return `${table}.* are permissions`
  if (new RegExp(`'${subject}\\.|rowEvents\\('${subject}'`).test(contracts))
    return `${subject}.* are events`
}

function inMessages(draft: Draft, { key }: Names) {
  const file = localesOf(draft)
    .flatMap((locale) => [`${paths.webMessages}/${locale}.json`, ...featureMessages(draft, locale)])
    .filter((path) => path.startsWith('apps/web/'))
    .find((path) => new RegExp(`^ {2}"${key}":`, 'm').test(draft.read(path)))
  return file && `${file} has messages under "${key}"`
}

function contractsOf(draft: Draft): string {
  const files = draft.filesIn(paths.contracts).filter((file) => !file.endsWith('.test.ts'))
  return files.map((file) => draft.read(file)).join('\n')
}
