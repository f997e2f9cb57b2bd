import { globSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { kebabCase } from 'change-case'
import pluralize from 'pluralize'
import type { Render } from '../generator.ts'
import type { Draft } from '../project/draft.ts'
import { alignModel } from '../project/format.ts'
import { TEMPLATES } from '../project/paths.ts'
import type { Field } from './fields.ts'
import type { Names } from './names.ts'
import type { Reference, Relation } from './relations.ts'
import { capitalise } from './words.ts'

export type Slice = ReturnType<typeof describeSlice>

interface Extras {
  references?: Reference[]
  fileLists?: Relation[]
  hasQuota?: boolean
}

export const headingOf = (fields: Field[]) =>
  fields.find(({ type, isOptional }) => type === 'string' && !isOptional)

/** All that the templates may use. */
export function describeSlice(
  names: Names,
  noun: string,
  given: Field[],
  { references = [], fileLists = [], hasQuota = false }: Extras = {},
) {
  const fields = given.map((field) => inFeature(field, names, noun))
  const ofType = (...types: Field['type'][]) => fields.filter(({ type }) => types.includes(type))
  const heading = headingOf(fields)
  const choices = ofType('enum')
  const texts = ofType('text')
  const facts = fields.filter((field) => field !== heading && field.type !== 'text')
  const searched = ofType('string', 'text', 'email')
  const controls = fields.map(({ control }) => control).filter((name) => !/^U[A-Z]/.test(name))

  return {
    ...names,
    noun,
    nouns: pluralize.plural(noun) === noun ? `${noun}List` : pluralize.plural(noun),
    nounAttribute: kebabCase(noun),
    fields,
    heading,
    title: heading ? `${noun}.${heading.name}` : `format.date(${noun}.createdAt)`,
    texts,
    facts,
    hasFacts: facts.length + references.length > 0,
    factsNeedFormat: facts.some(({ type }) => type === 'datetime'),
    factsHaveLinks: references.some(({ isMember }) => !isMember),
    labelsTexts: texts.length + facts.length + references.length + fileLists.length > 1,
    choices,
    references,
    requiredReferences: references.filter(({ isOptional }) => !isOptional),
    fileLists,
    hasRelations: references.length + fileLists.length > 0,
    hasFilters: searched.length + choices.length + references.length > 0,
    hasExactFilters: choices.length + references.length > 0,
    hasQuota,
    hasImports: hasQuota || fileLists.length > 0,
    searched,
    // A sort's name is turned into a field's, and `line_1` would become `line1`.
    sorted: ofType('string', 'int', 'date', 'datetime', 'email').filter(
      ({ name }) => !name.includes('_'),
    ),
    optional: fields.filter(({ isOptional }) => isOptional),
    required: fields.filter(
      ({ isOptional, type }) => !isOptional && type !== 'boolean' && type !== 'enum',
    ),
    contractImports: distinct([
      ...fields.flatMap(({ imports }) => imports),
      ...(searched.length > 0 ? ['searchTerm'] : []),
      ...(references.length > 0 ? ['id', 'idFrom'] : []),
      'timestamp',
    ]),
    dialogImports: distinct([...controls, 'FormDialog']),
  }
}

/** Fills in the pieces of a field that depend on its feature's names. */
function inFeature(field: Field, { One, one, key, subject }: Names, noun: string) {
  const value = `${noun}.${field.name}`
  if (field.type !== 'enum') return { ...field, shown: field.fact?.(value) ?? `value: ${value}` }

  const [schema, enumName] = [one + capitalise(field.name), One + capitalise(field.name)]
  const label = (of: string) => `t(\`${key}.options.${field.name}.\${${of}}\`)`
  return {
    ...field,
    schema,
    enumName,
    enumTable: `${subject}_${field.wireName}`,
    column: enumName + field.column,
    input: `${schema}.optional()`,
    output: schema,
    optionList: `${schema}.options.map((value) => ({ value, label: ${label('value')} }))`,
    controlProps: `:options="${field.name}Options"`,
    shown: `value: ${label(value)}, isBadge: true`,
  }
}

/** A template's path is that of its output. One that comes out empty makes no file. */
export function createFiles(draft: Draft, slice: Slice, render: Render): void {
  const folder = fileURLToPath(new URL('feature', TEMPLATES))
  for (const template of globSync('**/*.hbs', { cwd: folder })) {
    const path = render(template.replaceAll(sep, '/').replace(/\.hbs$/, ''), slice)
    const text = render(
      readFileSync(join(folder, template), 'utf8').replaceAll('\r\n', '\n'),
      slice,
    )
    if (text.trim()) draft.create(path, path.endsWith('.prisma') ? alignModel(text) : text)
  }
}

function distinct(names: string[]): string[] {
  return [...new Set(names)].sort()
}
