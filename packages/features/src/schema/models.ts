/** The `/// @name text` lines above a model or a field. */
type Tags = Partial<Record<string, string>>

export interface Model {
  name: string
  table: string
  tags: Tags
  fields: Field[]
  /** The sets of fields that identify a row. */
  keys: string[][]
}

export interface Field {
  name: string
  type: string
  isOptional: boolean
  isList: boolean
  tags: Tags
  relationName?: string
  /** On the side of a relation that has the foreign key. */
  relation?: Relation
}

export interface Relation {
  fields: string[]
  references: string[]
  onDelete: string
}

const MODEL = /^((?:[ \t]*\/\/.*\n)*)[ \t]*model\s+(\w+)\s*\{([^]*?)^[ \t]*\}/gm
const FIELD = /^((?:[ \t]*\/\/.*\n)*)[ \t]*(\w+)[ \t]+(\w+)(\?|\[\])?(.*)/gm

/** Reads what our own tools need of a schema. Prisma is the one to say whether it is valid. */
export function parseModels(schema: string): Model[] {
  return [...schema.matchAll(MODEL)].map(([, comments = '', name = '', body = '']) => {
    const lines = [...body.matchAll(FIELD)]
    const optional = lines.filter((line) => line[4] === '?').map((line) => line[2])
    const code = body.replace(/\/\/.*/g, '')
    return {
      name,
      table: /@@map\(\s*(?:name:\s*)?"(.+?)"/.exec(code)?.[1] ?? name,
      tags: tagsIn(comments),
      fields: lines.map((line) => toField(line, optional)),
      keys: [
        ...[...code.matchAll(/^\s*(\w+)\s.*\s@(?:id|unique)\b/gm)].map(([, field = '']) => [field]),
        ...[...code.matchAll(/@@(?:id|unique)\([^[]*\[(.*?)\]/g)].map(([, list]) => namesIn(list)),
      ],
    }
  })
}

function toField(
  [, comments = '', name = '', type = '', modifier, rest = '']: RegExpExecArray,
  optional: unknown[],
): Field {
  const isOptional = modifier === '?'
  const given = /@relation\((.*)\)/.exec(rest.replace(/\/\/.*/, ''))?.[1] ?? ''
  const list = (argument: string) =>
    namesIn(new RegExp(`\\b${argument}:\\s*\\[(.*?)\\]`).exec(given)?.[1])
  const fields = list('fields')
  // Prisma's default. With a tenantId among the fields, it is never SetNull.
  const byDefault = fields.every((field) => optional.includes(field)) ? 'SetNull' : 'Restrict'
  const onDelete = /onDelete:\s*(\w+)/.exec(given)?.[1] ?? byDefault
  return {
    name,
    type,
    isOptional,
    isList: modifier === '[]',
    tags: tagsIn(`${comments}${rest}`),
    relationName: /(?:^\s*|\bname:\s*)"(.+?)"/.exec(given)?.[1],
    relation: fields.length > 0 ? { fields, references: list('references'), onDelete } : undefined,
  }
}

function tagsIn(comments: string): Tags {
  const tags = [...comments.matchAll(/\/\/\/\s*@(\w+)(.*)/g)]
  return Object.fromEntries(tags.map(([, name = '', text = '']) => [name, text.trim()]))
}

function namesIn(list = ''): string[] {
  return list.replace(/\(.*?\)/g, '').match(/\w+/g) ?? []
}
