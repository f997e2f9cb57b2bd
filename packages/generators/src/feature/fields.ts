import { camelCase } from 'change-case'
import { Refusal } from '../refusal.ts'
import { choiceOf, optionsOf } from './choices.ts'
import { fieldTypes, type FieldType } from './field-types.ts'
import { describeRelation, relationTypes, type Relation } from './relations.ts'
import { languageWords, takenFields } from './reserved.ts'
import { capitalise, wordsOf } from './words.ts'

type TypeName = keyof typeof fieldTypes | 'enum'
export type Field = ReturnType<typeof describe>

const typeNames = [...(Object.keys(fieldTypes) as TypeName[]), 'enum' as const, ...relationTypes]
const aliases = new Map([
  ['bool', 'boolean'],
  ['integer', 'int'],
])
const MAX_LENGTH = 63
const FORM = `Write name:type, with ? if it is optional. The types are ${typeNames.join(', ')}.`

export const isRelation = (field: Field | Relation): field is Relation => 'idName' in field

/** Reads `title:string body:text? status:enum=open,solved customer:ref=customers`. */
export function fieldsOf(typed: string): (Field | Relation)[] {
  // A comma parts two fields only if a name and a colon follow it.
  const entries = typed
    .replace(/\s*([:=])\s*/g, '$1')
    .replace(/,\s+(?=[\w-]+(?![\w?:-]))/g, ',')
    .split(/\s+|,(?=[\w?-]+:)/)
  const fields = entries
    .map((entry) => entry.replace(/,$/, ''))
    .filter(Boolean)
    .map(readField)
  if (fields.length === 0) throw new Refusal(`A feature needs a field. ${FORM}`)

  const names = fields.flatMap((field) =>
    isRelation(field) ? [field.wireName, field.wireId] : field.wireName,
  )
  const twice = names.find((name, index) => names.indexOf(name) < index)
  if (twice) throw new Refusal(`The field ${twice} is there twice.`)
  return fields
}

function readField(entry: string): Field | Relation {
  const [, name = '', typed = '', argument = ''] =
    /^(.*?):([^:=]+)(?:=([^:]*))?$/.exec(entry.replaceAll('?', '')) ?? []
  const words = wordsOf(name)
  if (!words || words.join('_').length > MAX_LENGTH) {
    throw new Refusal(
      `"${entry}" is not a field. ${FORM} A name starts with a letter, and has up to ${MAX_LENGTH} of a to z, digits and _.`,
    )
  }

  const wanted = aliases.get(typed.toLowerCase()) ?? typed.toLowerCase()
  const type = typeNames.find((one) => one === wanted)
  if (!type) {
    const hint = /float|decimal|money/.test(wanted) ? ' Money is whole cents: price_cents:int.' : ''
    throw new Refusal(`"${typed}" is not a type. ${FORM}${hint}`)
  }
  if (argument && type !== 'enum' && type !== 'ref')
    throw new Refusal(`Only enum and ref take a value. Write ${name}:${type}.`)
  const isOptional = entry.includes('?')
  if (type === 'enum' && isOptional) {
    throw new Refusal(
      `An enum is never empty: its first value is the default. Write ${name}:enum=none,${argument}.`,
    )
  }

  const field =
    type === 'ref' || type === 'member' || type === 'files'
      ? describeRelation(words, type, isOptional, argument)
      : // A boolean that is left out is false, so it is never empty.
        describe(words, type, isOptional && type !== 'boolean', argument)
  if (takenFields.includes(field.name)) {
    throw new Refusal(`Every row has ${field.wireName} already. Leave it out, or rename it.`)
  }
  if (languageWords.includes(field.name) || (type === 'enum' && field.name === 'search')) {
    throw new Refusal(
      `"${name}" is a reserved word. Add a word to it, as in ${field.wireName}_name.`,
    )
  }
  return field
}

function describe(words: string[], type: TypeName, isOptional: boolean, argument: string) {
  const wireName = words.join('_')
  const options = type === 'enum' ? optionsOf(wireName, argument) : []
  const kind: FieldType = type === 'enum' ? choiceOf(options) : fieldTypes[type]
  // `line_1` stays `line_1`, which the codec could not get back from `line1`.
  const name = camelCase(wireName, { locale: false })
  const [columnType, ...attributes] = kind.column
  const mapping = name === wireName ? [] : [`@map("${wireName}")`]
  const input = isOptional ? (kind.optionalInput ?? `${kind.input}.nullish()`) : kind.input
  const initial = kind.initial.startsWith('.') && isOptional ? `?${kind.initial}` : kind.initial

  return {
    ...kind,
    type,
    name,
    wireName,
    label: capitalise(words.join(' ')),
    isOptional,
    options,
    isCheckbox: type === 'boolean',
    column: [columnType + (isOptional ? '?' : ''), ...mapping, ...attributes].join(' '),
    input,
    output: isOptional ? `${kind.output}.nullable()` : kind.output,
    imports: kind.imports.filter((imported) => input.includes(imported)),
    initial: isOptional && !kind.optionalInput ? initial.replace(/\?\? .*/, '?? null') : initial,
  }
}
