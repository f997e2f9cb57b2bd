import { camelCase } from 'change-case'
import pluralize from 'pluralize'
import type { Draft } from '../project/draft.ts'
import { homesOf } from '../project/paths.ts'
import { Refusal } from '../refusal.ts'
import { namesOf, type Names } from './names.ts'
import { capitalise } from './words.ts'

export const relationTypes = ['ref', 'member', 'files'] as const

/** A field that holds other rows: it is sent as `idName`, and returned as `name`. */
export type Relation = ReturnType<typeof describeRelation>
export type Reference = ReturnType<typeof resolveReference>

export function describeRelation(
  words: string[],
  type: (typeof relationTypes)[number],
  isOptional: boolean,
  target: string,
) {
  if (words.at(-1)?.match(/^ids?$/)) {
    throw new Refusal(
      `Name it for what it holds, as in ${words.slice(0, -1).join('_') || 'customer'}:${type}. The id is added.`,
    )
  }
  if (type === 'ref' && !target)
    throw new Refusal(`Say which feature it refers to, as in ${words.join('_')}:ref=customers.`)
  if (type === 'member' && !isOptional) {
    throw new Refusal(
      `A member may leave, and the field is then emptied. Write ${words.join('_')}:member?.`,
    )
  }
  const wireName = words.join('_')
  const wireId = type === 'files' ? `${pluralize.singular(wireName)}_ids` : `${wireName}_id`
  const name = camelCase(wireName, { locale: false })
  return {
    type,
    target,
    isOptional,
    name,
    wireName,
    wireId,
    idName: camelCase(wireId, { locale: false }),
    label: capitalise(words.join(' ')),
  }
}

/** Adds what the templates need to know of the list that a `ref` or a `member` points into. */
export function resolveReference(
  draft: Draft,
  relation: Relation,
  own: Names,
  ownTitle: string | undefined,
) {
  if (relation.type === 'member') {
    return {
      ...relation,
      isMember: true,
      model: 'Membership',
      list: 'team/members',
      route: 'listMembers',
      titleField: 'name',
    }
  }
  const { slug, One, Plural } = namesOf(relation.target)
  const isOwn = slug === own.slug
  const events = `${homesOf(slug).contract}/events.ts`
  if (!isOwn && !draft.has(events)) {
    throw new Refusal(
      `There is no feature ${slug}. Generate it first, as in: pnpm generate feature ${slug} name:string`,
    )
  }
  if (isOwn && !relation.isOptional) {
    throw new Refusal(
      `The first row would have nothing to refer to. Write ${relation.wireName}:ref=${slug}?.`,
    )
  }
  const titleField = isOwn
    ? ownTitle
    : /title: \((\w+)\) => \1\.(\w+)/.exec(draft.read(events))?.[2]
  if (!titleField)
    throw new Refusal(
      `A picker needs a title for each of the ${slug}. Give them a required string, such as name:string.`,
    )
  return {
    ...relation,
    isMember: false,
    model: One,
    list: slug,
    route: `list${Plural}`,
    titleField,
  }
}
