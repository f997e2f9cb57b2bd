import { camelCase } from 'change-case'
import pluralize from 'pluralize'
import { Refusal } from '../refusal.ts'
import { languageWords, takenFields } from './reserved.ts'
import { capitalise, wordsOf } from './words.ts'

const plainTypes = ['string', 'text', 'int', 'date', 'boolean', 'datetime', 'email', 'url'] as const
const relationTypes = ['ref', 'refs', 'member', 'file', 'files'] as const
const typeNames = [...plainTypes, 'enum', 'money', 'translated', ...relationTypes] as const

export type PlainType = (typeof plainTypes)[number]
export type TypeName = (typeof typeNames)[number]

/** A field as it was typed. A relation is sent as `idName`, and returned as `name`. */
export type Field = ReturnType<typeof describeField>

const aliases = new Map([
  ['bool', 'boolean'],
  ['integer', 'int'],
])
// PostgreSQL allows a name 63 characters, and `_currency` may be added.
const MAX_LENGTH = 54
const FORM = `Write name:type, with ? if it is optional. The types are ${typeNames.join(', ')}.`

export const isRelation = (type: TypeName) => relationTypes.some((one) => one === type)

/** Reads `title:string body:text? status:enum=open,solved customer:ref=customers`. */
export function fieldsOf(typed: string): Field[] {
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
  assertDistinct(fields.flatMap(({ takes }) => takes))
  return fields
}

export function assertDistinct(names: string[]): void {
  const twice = names.find((name, index) => names.indexOf(name) < index)
  if (twice)
    throw new Refusal(`The field ${twice} is there twice. Rename one, as in other_${twice}.`)
}

function readField(entry: string): Field {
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
    const hint = /float|decimal/.test(wanted)
      ? ` An amount is whole cents: write ${name}:money.`
      : ''
    throw new Refusal(`"${typed}" is not a type. ${FORM}${hint}`)
  }

  const field = describeField(words, type, entry.includes('?'), argument)
  const mistake = misuseOf(field, entry.includes('?')) ?? misnamingOf(field)
  if (mistake) throw new Refusal(mistake)
  return field
}

function misuseOf({ type, wireName, argument }: Field, isMarkedOptional: boolean) {
  const isReference = type === 'ref' || type === 'refs'
  if (argument && type !== 'enum' && !isReference)
    return `Only enum, ref and refs take a value. Write ${wireName}:${type}.`
  if (isReference && !argument)
    return `Say which feature it refers to, as in ${wireName}:${type}=customers.`
  if (type === 'enum' && isMarkedOptional)
    return `An enum is never empty: its first value is the default. Write ${wireName}:enum=none,${argument}.`
}

function misnamingOf({ type, name, wireName, wireId }: Field) {
  if (isRelation(type) && /(^|_)ids?$/.test(wireName))
    return `Name it for what it holds, as in ${wireName.replace(/_?ids?$/, '') || 'customer'}:${type}. The id is added.`
  if (takenFields.includes(name))
    return `Every row has ${wireName} already. Leave it out, or rename it.`
  // These are the names of a filter, and of the columns in the tables of links and translations.
  const isTaken =
    (name === 'search' && ['enum', 'boolean', 'translated'].includes(type)) ||
    (type === 'refs' && /^(row|tenant)_ids$/.test(wireId)) ||
    (type === 'translated' && ['row', 'rowId', 'locale', 'ownerId'].includes(name))
  if (isTaken || languageWords.includes(name))
    return `"${wireName}" is a reserved word. Add a word to it, as in ${wireName}_name.`
}

export function describeField(words: string[], type: TypeName, isOptional: boolean, argument = '') {
  const wireName = words.join('_')
  const isList = type === 'refs' || type === 'files'
  const relationId = isList ? `${pluralize.singular(wireName)}_ids` : `${wireName}_id`
  const wireId = isRelation(type) ? relationId : wireName
  const others = {
    money: [`${wireName}_cents`, `${wireName}_currency`],
    refs: [wireId.slice(0, -1)],
  }
  return {
    type,
    argument,
    wireName,
    wireId,
    // `line_1` stays `line_1`, which the codec could not get back from `line1`.
    name: camelCase(wireName, { locale: false }),
    idName: camelCase(wireId, { locale: false }),
    label: capitalise(words.join(' ')),
    // A boolean that is left out is false, and a list is empty. A row never has to have a file.
    isOptional: type === 'file' || (isOptional && type !== 'boolean' && !isList),
    options: type === 'enum' ? optionsOf(wireName, argument) : [],
    /** Every name that it uses in JSON and in its table. */
    takes: [
      ...new Set([wireName, wireId, ...(type === 'money' || type === 'refs' ? others[type] : [])]),
    ],
  }
}

function optionsOf(field: string, typed: string) {
  const options = typed
    .split(',')
    .filter(Boolean)
    .map((one) => wordsOf(one) ?? [])
  const values = options.map((words) => words.join('_'))
  if (values.includes('') || new Set(values).size < Math.max(2, values.length)) {
    throw new Refusal(
      `${field} needs two or more different values that start with a letter, as in ${field}:enum=open,solved.`,
    )
  }
  return options.map((words) => ({ value: words.join('_'), label: capitalise(words.join(' ')) }))
}
