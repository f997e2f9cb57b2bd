import { parseModels, type Field, type Model } from './models.ts'

/**
 * Prisma wants a relation written in both of its models. This adds each side that is missing, so a
 * feature can point at `Tenant` or `Membership` without editing them.
 */
export function withBothSides(schema: string): string {
  const models = parseModels(schema)
  let completed = schema

  for (const model of models) {
    for (const field of model.fields.filter(({ relation }) => relation)) {
      const target = models.find(({ name }) => name === field.type)
      const isOtherSide = (other: Field) =>
        other.type === model.name && other.relationName === field.relationName && !other.relation
      if (!target || target.fields.some(isOtherSide)) continue

      const opening = new RegExp(`^[ \\t]*model\\s+${target.name}\\s*\\{.*`, 'm')
      completed = completed.replace(
        opening,
        (line) => `${line}\n  ${otherSide(model, field, target)}`,
      )
    }
  }
  return completed
}

/** `tenant.tickets`, `tenant.billingAccount` for one at most, or `membership.ticketsAsAssignee` for a named relation. */
function otherSide(model: Model, { name, relationName, relation }: Field, target: Model): string {
  const isOne = model.keys.some(
    (key) => key.toSorted().join() === relation?.fields.toSorted().join(),
  )
  const noun = camelCase(isOne ? model.name : model.table)
  const isAmbiguous =
    relationName !== undefined || target.fields.some((field) => field.name === noun)
  const side = isAmbiguous ? camelCase(`${noun}_as_${name}`) : noun
  return `${side} ${model.name}${isOne ? '?' : '[]'}${relationName ? ` @relation("${relationName}")` : ''}`
}

function camelCase(name: string): string {
  return name
    .replace(/^./, (first) => first.toLowerCase())
    .replace(/_(.)/g, (_, next: string) => next.toUpperCase())
}
