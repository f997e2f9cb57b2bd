import { parseModels } from '@repo/features'
import type { Draft } from '../project/draft.ts'
import { homesOf } from '../project/paths.ts'
import { schemaOf } from '../project/schema.ts'
import { Refusal } from '../refusal.ts'
import type { Field } from './fields.ts'
import { namesOf, type Names } from './names.ts'

/** A feature that a field refers to, or that is a parent. */
export interface Target extends Names {
  /** What its routes call one row. */
  noun: string
  /** The route that lists all of its rows. */
  route: string
  title: { field: string; kind: 'line' | 'translated' | 'other' }
}

/** Reads another feature as it is now, since its owner may have changed it. */
export function findTarget(draft: Draft, typed: string): Target {
  const names = namesOf(typed)
  const { slug, One, Plural, subject } = names
  const { contract } = homesOf(slug)
  const models = parseModels(schemaOf(draft))
  const model = models.find(({ name }) => name === One)
  if (!draft.has(contract) || !model) {
    throw new Refusal(
      `There is no feature ${slug}. Generate it first, as in: pnpm generate feature ${slug} name:string`,
    )
  }

  const code = draft
    .filesIn(contract)
    .map((file) => draft.read(file))
    .join('\n')
  const named = /title: \((\w+)\) => \1\.(\w+)/.exec(code)?.[2]
  const plain = model.fields.filter(({ name }) => !/(^id|Id|Currency)$/.test(name))
  const column =
    plain.find(({ name }) => name === named) ??
    plain.find(({ type }) => type === 'String') ??
    plain.find(({ type }) => type === 'Int')
  const isTranslated = models
    .find(({ name }) => name === `${One}Translation`)
    ?.fields.some(({ name }) => name === named)
  const isLine = column?.name === named && column?.type === 'String' && !column.isOptional

  return {
    ...names,
    noun: new RegExp(`/${slug}/:(\\w+)Id'`).exec(code)?.[1] ?? subject,
    route: code.includes(`listAll${Plural} `) ? `listAll${Plural}` : `list${Plural}`,
    title: isTranslated
      ? { field: String(named), kind: 'translated' }
      : { field: column?.name ?? 'id', kind: isLine ? 'line' : 'other' },
  }
}

/** The feature that is being generated, for a reference to itself. */
export function ownTarget(
  names: Names,
  noun: string,
  heading: Field | undefined,
  isChild: boolean,
): Target {
  const kind = heading?.type === 'translated' ? 'translated' : 'line'
  return {
    ...names,
    noun,
    route: `list${isChild ? 'All' : ''}${names.Plural}`,
    title: heading ? { field: heading.name, kind } : { field: 'id', kind: 'other' },
  }
}

/** What Prisma must select for a row's title. */
export function selecting({ title: { field, kind } }: Target): string {
  const title = kind === 'translated' ? 'translations: inLocales(chain)' : `${field}: true`
  return `{ select: { ${field === 'id' ? '' : 'id: true, '}${title} } }`
}

/** `{ id, title }`, from the expression for what was selected. */
export function linking({ title: { field, kind } }: Target, row: string): string {
  const titles = {
    line: `${row}.${field}`,
    translated: `readTranslated(${row}.translations, '${field}', chain) ?? ''`,
    other: `asTitle(${row}.${field})`,
  }
  return `{ id: ${row}.id, title: ${titles[kind]} }`
}
