import { id } from '@repo/contracts'
import { patched, type Operation } from './patch.ts'
import { CORE, invalid, textOf, valueOf, type Json } from './protocol.ts'
import { metaOf } from './user.ts'

export interface Group {
  displayName: string
  externalId: string | null
  memberIds: Set<string>
}

export function readGroup(body: unknown): Group {
  const displayName = textOf(body, 'displayName')?.trim()
  if (!displayName) throw invalid('displayName is required.')
  return {
    displayName,
    externalId: textOf(body, 'externalId') ?? null,
    memberIds: new Set(idsIn(valueOf(body, 'members'))),
  }
}

/** Members are a set, so a patch that is sent twice changes nothing more. */
export function patchedGroup(
  { memberIds: before, ...group }: Group,
  operations: Operation[],
): Group {
  const memberIds = new Set(before)
  for (const operation of operations.filter(isOfMembers)) {
    if (clears(operation)) memberIds.clear()
    for (const one of namedBy(operation)) {
      if (operation.op === 'remove') memberIds.delete(one)
      else memberIds.add(one)
    }
  }
  return {
    ...readGroup(
      patched(
        group,
        operations.filter((one) => !isOfMembers(one)),
      ),
    ),
    memberIds,
  }
}

/** The only members that a patch can change. Undefined if it can change any. */
export function membersTouchedBy(operations: Operation[]): string[] | undefined {
  const ofMembers = operations.filter(isOfMembers)
  return ofMembers.some(clears) ? undefined : ofMembers.flatMap(namedBy)
}

const isOfMembers = ({ attribute }: Operation) => attribute.toLowerCase() === 'members'

const namedBy = ({ filter, value }: Operation) =>
  idsIn(filter ? { value: filter[1].toLowerCase() } : value)

/** Entra names in a value those to remove. Only with none does it mean all. */
const clears = ({ op, filter, value }: Operation) =>
  !filter && (op === 'replace' || (op === 'remove' && (value ?? undefined) === undefined))

function idsIn(members: unknown): string[] {
  return [members].flat().flatMap((member) => id.safeParse(valueOf(member, 'value')).data ?? [])
}

interface Stored extends Omit<Group, 'memberIds'> {
  id: string
  createdAt: Date
  updatedAt: Date
  members?: { scimUserId: string }[]
}

export function asGroup(row: Stored, baseUrl: string): Json {
  return {
    schemas: [`${CORE}:Group`],
    id: row.id,
    externalId: row.externalId ?? undefined,
    displayName: row.displayName,
    members: row.members?.map(({ scimUserId: value }) => ({
      value,
      $ref: `${baseUrl}/Users/${value}`,
    })),
    meta: metaOf('Group', row, baseUrl),
  }
}
