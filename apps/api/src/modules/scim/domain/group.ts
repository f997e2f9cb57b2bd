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
  const isOfMembers = ({ attribute }: Operation) => attribute.toLowerCase() === 'members'
  const memberIds = new Set(before)
  for (const { op, filter, value } of operations.filter(isOfMembers)) {
    const named = filter ? [filter[1].toLowerCase()] : idsIn(value)
    // Entra names in a value those to remove. Only with none does it mean all.
    if (!filter && (op === 'replace' || (op === 'remove' && (value ?? undefined) === undefined)))
      memberIds.clear()
    for (const one of named) {
      if (op === 'remove') memberIds.delete(one)
      else if (id.safeParse(one).success) memberIds.add(one)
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
