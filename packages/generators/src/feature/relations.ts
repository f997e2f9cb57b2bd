import type { Field } from './fields.ts'
import { column, control, nullable, type Owner, type Pieces } from './pieces.ts'
import { linking, selecting, type Target } from './targets.ts'
import { capitalise } from './words.ts'

/** What a field that holds other rows needs besides. */
export interface RelationPieces extends Pieces {
  /** Its lines among the model's relations. */
  relations?: string[]
  /** For Prisma's `include`. */
  include?: string
  /** The list that it picks from, as its URL has it, and the field that names a row there. */
  list?: string
  titleField?: string
}

const idColumn = ({ idName, wireId }: Field, isOptional: boolean) =>
  column(idName, wireId, 'String @db.Uuid', isOptional)

function relation(field: Field, { subject }: Owner, model: string, to: string, onDelete: string) {
  return `${field.name} ${model} @relation("${subject}_${field.wireName}", fields: [tenantId, ${field.idName}], references: [tenantId, ${to}], onDelete: ${onDelete})`
}

const picking = (route: string, title: string, { name, isOptional }: Field, { noun }: Owner) =>
  `:list="routes.${route}" title-field="${title}" :saved="${noun}?.${name}"${isOptional ? ' clearable' : ''}`

const filtering = (name: string, route: string, title: string) =>
  `filter: { name: '${name}', list: routes.${route}, titleField: '${title}' }`

function inSheet({ one, title: { field, kind } }: Target): string {
  const title = {
    line: `, title: '${field}'`,
    translated: `, title: '${field}', isTranslated: true`,
    other: '',
  }
  return `{ model: '${one}'${title[kind]} }`
}

export function refPieces(field: Field, owner: Owner, target: Target): RelationPieces {
  const { name, idName, isOptional } = field
  const { slug, route, title } = target
  const except = slug === owner.slug ? ` :except="${owner.noun}?.id"` : ''
  return {
    columns: [idColumn(field, isOptional)],
    relations: [relation(field, owner, target.One + (isOptional ? '?' : ''), 'id', 'NoAction')],
    input: `idFrom('${slug}')${isOptional ? '.nullish()' : ''}`,
    outputs: [
      `${idName}: ${nullable('z.uuid()', isOptional)}`,
      `${name}: ${nullable('linkedRow', isOptional)}`,
    ],
    include: selecting(target),
    read: (isOptional ? `row.${name} && ` : '') + linking(target, `row.${name}`),
    control: control(
      'RowPicker',
      field,
      `${picking(route, title.field, field, owner)}${except} size="lg"`,
    ),
    initial: `row?.${idName} ?? null`,
    shown: `type: 'ref', page: '/${slug}', ${filtering(idName, route, title.field)}`,
    sheet: `{ ref: ${inSheet(target)} }`,
    demo: isOptional ? undefined : `await idOf('${target.subject}')`,
    list: slug,
    titleField: title.field,
  }
}

/** It comes from the path, and takes its children with it when it is deleted. */
export function parentPieces(field: Field, owner: Owner, target: Target): RelationPieces {
  const { columns, outputs, include, read } = refPieces(field, owner, target)
  return {
    ...{ columns, outputs, include, read },
    relations: [relation(field, owner, target.One, 'id', 'Cascade')],
    shown: `type: 'parent', page: '/${target.slug}'`,
    sheet: "'readOnly'",
  }
}

/** The model between a row and those that its `refs` field holds. */
export const linkOf = (
  { name, wireName, idName, wireId }: Field,
  { One, one, subject }: Owner,
) => ({
  Model: `${One}${capitalise(name)}Link`,
  model: `${one}${capitalise(name)}Link`,
  table: `${subject}_${wireName}_links`,
  idName: idName.slice(0, -1),
  wireId: wireId.slice(0, -1),
})

export function refsPieces(field: Field, owner: Owner, target: Target): RelationPieces {
  const { name } = field
  const { slug, route, title } = target
  const link = linkOf(field, owner)
  return {
    columns: [],
    relations: [`${name} ${link.Model}[] @relation("${link.table}_row")`],
    input: `idsFrom('${slug}').optional()`,
    outputs: [`${name}: z.array(linkedRow)`],
    include: `{ select: { target: ${selecting(target)} }, orderBy: { position: 'asc' } }`,
    read: `row.${name}.map(({ target }) => (${linking(target, 'target')}))`,
    control: control('RowsPicker', field, picking(route, title.field, field, owner)),
    initial: `row?.${name}.map(({ id }) => id) ?? []`,
    shown: `type: 'ref', page: '/${slug}', ${filtering(link.idName, route, title.field)}`,
    sheet: `{ refs: ${inSheet(target)}, as: '${field.idName}' }`,
    list: slug,
    titleField: title.field,
  }
}

/** Even a required one is emptied when the member leaves. */
export function memberPieces(field: Field, owner: Owner): RelationPieces {
  const { name, idName, isOptional } = field
  return {
    columns: [idColumn(field, true)],
    relations: ['/// @export', relation(field, owner, 'Membership?', 'userId', 'SetNull')],
    input: `idFrom('team/members')${isOptional ? '.nullish()' : ''}`,
    outputs: [`${idName}: z.uuid().nullable()`, `${name}: linkedPerson.nullable()`],
    include: '{ select: { user: { select: { id: true, name: true } } } }',
    read: `row.${name}?.user ?? null`,
    control: control(
      'RowPicker',
      field,
      `${picking('listMembers', 'name', field, owner)} size="lg"`,
    ),
    initial: `row?.${idName} ?? null`,
    shown: `type: 'member', ${filtering(idName, 'listMembers', 'name')}`,
    sheet: "'member'",
    demo: 'actor.userId',
    list: 'team/members',
    titleField: 'name',
  }
}

export function authorPieces(field: Field, owner: Owner): RelationPieces {
  return {
    columns: [idColumn(field, true)],
    relations: ['/// @export', relation(field, owner, 'TenantAuthor?', 'id', 'SetNull')],
    outputs: ['authorId: z.uuid().nullable()', 'author: linkedPerson.nullable()'],
    include: '{ select: { id: true, name: true } }',
    shown: "type: 'author'",
    sheet: "'readOnly'",
  }
}

export function filePieces(field: Field, { noun }: Owner): RelationPieces {
  const { name, type } = field
  const isList = type === 'files'
  return {
    columns: [],
    input: isList ? 'fileIds.optional()' : 'id.nullish()',
    outputs: [`${name}: ${isList ? 'z.array(storedFile)' : 'storedFile.nullable()'}`],
    read: `${name}Of(row.id)${isList ? '' : '[0] ?? null'}`,
    control: control('RowFiles', field, `:saved="${noun}?.${name}"`),
    initial: isList ? `row?.${name}.map(({ id }) => id) ?? []` : `row?.${name}?.id ?? null`,
    shown: "type: 'files'",
    sheet: "'readOnly'",
  }
}
