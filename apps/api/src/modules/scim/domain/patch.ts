import { CORE, isObject, keyIn, ScimError, valueOf, type Json } from './protocol.ts'

export interface Operation {
  op: 'add' | 'replace' | 'remove'
  /** The URN of an extension, such as the enterprise user's. */
  extension?: string
  attribute: string
  /** From `emails[type eq "work"]`. */
  filter?: [name: string, value: string]
  part?: string
  value: unknown
}

const MAX_OPERATIONS = 10_000
const PATH =
  /^(?:(urn:[^[\]]+):)?([a-z][\w-]*)(?:\[\s*([a-z]\w*)\s+eq\s+"?([^"\]]*)"?\s*\])?(?:\.([a-z$][\w-]*))?$/i
const WHOLE_EXTENSION = /^urn:[^[\]]+:(User|Group)$/i

/** One with no path becomes one for each key of its value, since Entra writes paths there too. */
export function readOperations(body: unknown): Operation[] {
  const operations = valueOf(body, 'Operations')
  if (!Array.isArray(operations) || operations.length > MAX_OPERATIONS)
    throw new ScimError(
      400,
      `Operations must be a list of up to ${MAX_OPERATIONS}.`,
      'invalidSyntax',
    )

  return operations.flatMap((operation) => {
    const [given, path, value] = ['op', 'path', 'value'].map((name) => valueOf(operation, name))
    const op = (['add', 'replace', 'remove'] as const).find(
      (one) => typeof given === 'string' && given.toLowerCase() === one,
    )
    if (!op) throw new ScimError(400, 'op must be add, replace or remove.', 'invalidSyntax')
    if (typeof path === 'string' && path) return at(op, path, value)
    if (op === 'remove' || !isObject(value))
      throw new ScimError(400, 'This operation needs a path.', 'noTarget')
    return Object.entries(value).flatMap(([key, inner]) => at(op, key, inner))
  })
}

function at(op: Operation['op'], path: string, value: unknown): Operation {
  if (WHOLE_EXTENSION.test(path)) return { op, attribute: path, value }
  const [, urn, attribute, name, wanted = '', part] = PATH.exec(path.slice(0, 500).trim()) ?? []
  if (!attribute)
    throw new ScimError(400, `This path cannot be read: ${path.slice(0, 200)}`, 'invalidPath')
  const extension = urn?.toLowerCase().startsWith(CORE) ? undefined : urn
  return { op, extension, attribute, filter: name ? [name, wanted] : undefined, part, value }
}

export function patched(resource: Json, operations: Operation[]): Json {
  const result = structuredClone(resource)
  for (const operation of operations) {
    const { extension, attribute, filter, part, op, value } = operation
    const holder = extension ? objectAt(result, extension) : result
    if (filter) changeItems(holder, operation, filter)
    else change(part ? objectAt(holder, attribute) : holder, part ?? attribute, op, value)
  }
  return result
}

function objectAt(holder: Json, name: string): Json {
  const present = valueOf(holder, name)
  if (Array.isArray(present) && isObject(present[0])) return present[0]
  return isObject(present) ? present : (holder[keyIn(holder, name)] = {})
}

function change(holder: Json, name: string, op: Operation['op'], value: unknown): void {
  const [key, present] = [keyIn(holder, name), valueOf(holder, name)]
  if (op === 'remove' || value === null) Reflect.deleteProperty(holder, key)
  else if (op === 'add' && Array.isArray(present)) {
    const texts = new Set(
      [...(present as unknown[]), value].flat().map((item) => JSON.stringify(item)),
    )
    holder[key] = [...texts].map((text) => JSON.parse(text) as unknown)
  } else holder[key] = isObject(present) && isObject(value) ? { ...present, ...value } : value
}

function changeItems(
  holder: Json,
  { op, attribute, part, value }: Operation,
  [name, wanted]: [string, string],
): void {
  const items = [valueOf(holder, attribute)].flat().filter(isObject)
  const matches = items.filter(
    (item) =>
      JSON.stringify(valueOf(item, name) ?? '')
        .replaceAll('"', '')
        .toLowerCase() === wanted.toLowerCase(),
  )
  // Entra sets a work email in this way whether or not there is one.
  if (matches.length === 0 && op !== 'remove') {
    matches.push({ [name]: wanted })
    items.push(...matches)
  }
  for (const item of matches) {
    if (part) change(item, part, op, value)
    else if (isObject(value))
      for (const [key, inner] of Object.entries(value)) change(item, key, op, inner)
  }
  const isGone = (item: Json) =>
    op === 'remove' && matches.includes(item) && (!part || part.toLowerCase() === 'value')
  holder[keyIn(holder, attribute)] = items.filter((item) => !isGone(item))
}
