import type { Attributes, Person } from './person.ts'
import { storable, type Problem } from './problem.ts'

const MAX_ATTRIBUTES = 50

/** What came back from a provider, as it is stored. It has a person unless it has a problem. */
export interface Answer {
  at: string
  person?: Person | null
  problem?: Problem
  attributes: { name: string; value: string }[]
}

export function listed(attributes: Attributes): Answer['attributes'] {
  const entries = Object.entries(attributes).slice(0, MAX_ATTRIBUTES)
  return entries.map(([name, value = '']) => ({ name: storable(name), value: storable(value) }))
}

/** Prisma takes no interface as JSON. */
export const asJson = (answer: Answer): object => answer
