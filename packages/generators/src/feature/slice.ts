import { kebabCase } from 'change-case'
import type { Draft } from '../project/draft.ts'
import { Refusal } from '../refusal.ts'
import {
  enumPieces,
  moneyPieces,
  plainPieces,
  schemaOfEnum,
  translatedPieces,
} from './field-types.ts'
import { assertDistinct, describeField, fieldsOf, isRelation, type Field } from './fields.ts'
import { namesOf, type Names } from './names.ts'
import type { Owner } from './pieces.ts'
import type { Recipe } from './recipe.ts'
import { authorPieces, filePieces, linkOf, memberPieces, parentPieces } from './relations.ts'
import { refPieces, refsPieces, type RelationPieces } from './relations.ts'
import { findTarget, ownTarget, type Target } from './targets.ts'
import { wordsOf } from './words.ts'

export type Slice = ReturnType<typeof describeSlice>

/** All that the templates may use. */
export function describeSlice(draft: Draft, names: Names, recipe: Recipe) {
  const { noun, quota, csv, authored } = recipe
  const typed = fieldsOf(recipe.fields)
  const owner: Owner = { ...names, noun, heading: headingOf(typed) }
  const targetOf = ({ argument }: Field) =>
    namesOf(argument).slug === names.slug
      ? ownTarget(names, noun, owner.heading, Boolean(recipe.parent))
      : findTarget(draft, argument)

  const fields = typed.map((field) => inFeature(field, owner, piecesOf(field, owner, targetOf)))
  const parent = recipe.parent ? parentOf(draft, recipe.parent, owner) : undefined
  const authorField = describeField(['author'], 'member', true)
  const author = authored
    ? inFeature(authorField, owner, authorPieces(authorField, owner))
    : undefined
  const all = [parent, ...fields, author].filter((field) => field !== undefined)
  const ofType = (...types: Field['type'][]) => fields.filter(({ type }) => types.includes(type))
  const [translated, amounts, files] = [
    ofType('translated'),
    ofType('money'),
    ofType('file', 'files'),
  ]
  const links = ofType('refs').map((field) => ({
    ...field,
    link: linkOf(field, owner),
    target: targetOf(field),
  }))
  assertDistinct([
    ...all.flatMap(({ takes }) => takes),
    ...(translated.length ? ['translations'] : []),
  ])

  const lines = ofType('string', 'text', 'email', 'url')
  const exact = ofType('enum', 'boolean', 'ref', 'member')
  const apart = [...amounts, ...translated, ...links, ...files]
  // A sort's name is turned into a field's, and `line_1` would become `line1`.
  const sorted = ofType(
    'string',
    'int',
    'date',
    'datetime',
    'email',
    'enum',
    'money',
    'translated',
  ).filter(({ name }) => !name.includes('_'))
  const isLocalised = all.some(({ read }) => read?.includes(', chain)'))
  const demo = fields.filter((field) => field.demo)
  const demoCode = demo.map((field) => field.demo).join()
  const needsOthers = Boolean(parent) || demoCode.includes('idOf(')

  return {
    ...owner,
    ...{
      all,
      fields,
      parent,
      translated,
      amounts,
      files,
      links,
      lines,
      exact,
      sorted,
      apart,
      demo,
    },
    ...{ hasQuota: quota, hasCsv: csv, isAuthored: authored },
    nounAttribute: kebabCase(noun),
    listPath: `/tenant/:tenantId/${parent ? `${parent.target.slug}/:${parent.idName}/` : ''}${names.slug}`,
    choices: ofType('enum').map((field) => ({ ...field, schema: schemaOfEnum(field, owner) })),
    indexed: sorted.filter(({ type }) => type !== 'enum' && type !== 'translated'),
    filtered: [parent, ...exact.filter(({ type }) => type !== 'boolean')].filter(Boolean),
    included: all.filter(({ include }) => include),
    ownReferences: ofType('ref').filter(({ list }) => list === names.slug),
    references: fields.filter(({ list }) => list),
    optional: fields.filter(({ isOptional, samples }) => isOptional && samples),
    hasHints: fields.some(({ isHinted, control }) => isHinted && control),
    isSearched: lines.length + translated.length > 0,
    hasFilters: lines.length + translated.length + exact.length + links.length > 0,
    hasIncludes: translated.length > 0 || all.some(({ include }) => include),
    /** Whether a response is more than Prisma's row. */
    isShaped: all.some(({ read, include }) => read ?? include),
    isLocalised,
    findInjects: isLocalised || files.length > 0,
    hasOwnData: apart.length > 0 || Boolean(parent) || Boolean(authored),
    touchesOthers: apart.length > amounts.length,
    hasModules: files.length > 0 || Boolean(quota) || Boolean(csv),
    demoIsAsync: needsOthers,
    demoParameters: needsOthers
      ? `actor, ${/\bn\b/.test(demoCode) ? 'n' : '_n'}, idOf`
      : `actor${/\bn\b/.test(demoCode) ? ', n' : ''}`,
  }
}

/** The first required field that is a line of text. */
function headingOf(fields: Field[]): Field | undefined {
  const first = (...types: Field['type'][]) =>
    fields.find(({ type, isOptional }) => types.includes(type) && !isOptional)
  return first('string') ?? first('translated') ?? first('email', 'url')
}

function piecesOf(field: Field, owner: Owner, targetOf: (field: Field) => Target): RelationPieces {
  switch (field.type) {
    case 'enum':
      return enumPieces(field, owner)
    case 'money':
      return moneyPieces(field)
    case 'translated':
      return translatedPieces(field, owner)
    case 'ref':
      if (!field.isOptional && targetOf(field).slug === owner.slug) {
        throw new Refusal(
          `The first row would have nothing to refer to. Write ${field.wireName}:ref=${owner.slug}?.`,
        )
      }
      return refPieces(field, owner, targetOf(field))
    case 'refs':
      return refsPieces(field, owner, targetOf(field))
    case 'member':
      return memberPieces(field, owner)
    case 'file':
    case 'files':
      return filePieces(field, owner)
    default:
      return plainPieces(field, field.type, owner)
  }
}

function inFeature(field: Field, { heading, key }: Owner, pieces: RelationPieces) {
  const { type, name, idName, isOptional } = field
  // The audit log names a changed field as the response does, which is by its id if it has one.
  const labelKey = type === 'ref' || type === 'member' ? idName : name
  const filters: Partial<Record<Field['type'], string>> = {
    boolean: 'z.stringbool()',
    enum: pieces.input?.replace('.optional()', ''),
  }
  return {
    ...field,
    ...pieces,
    labelKey,
    labelCall: `t('${key}.fields.${labelKey}')`,
    filter: filters[type] ?? 'id',
    isTitle: field === heading,
    isCheckbox: type === 'boolean',
    isHinted: isOptional || type === 'refs' || type === 'files',
    inBrowser: pieces.list
      ? `['${pieces.list}', '${String(pieces.titleField)}']`
      : `'${isRelation(type) ? 'files' : type}'`,
  }
}

function parentOf(draft: Draft, typed: string, owner: Owner) {
  if (namesOf(typed).slug === owner.slug) {
    throw new Refusal(
      `${owner.Words} cannot be their own parent: that is a cycle. For a tree, leave out --parent and add the field parent:ref=${owner.slug}?.`,
    )
  }
  const target = findTarget(draft, typed)
  const field = { ...describeField(wordsOf(target.noun) ?? [], 'ref', false), label: target.Word }
  return {
    ...inFeature(field, owner, parentPieces(field, owner, target)),
    target,
    attribute: kebabCase(field.idName),
  }
}
