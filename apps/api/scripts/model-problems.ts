import type { Field, Model, Relation } from '@repo/features'

interface Reference extends Relation {
  /** Such as `Ticket.assignee`. */
  name: string
  from: Model
  to: Model
  field: Field
}

interface Project {
  models: Model[]
  /** Whether a model is held to these rules. */
  isChecked: (model: Model) => boolean
  hasClass: (name: string) => boolean
}

const PEOPLE = ['User', 'Membership', 'TenantAuthor']

const hasTenant = ({ fields }: Model) => fields.some(({ name }) => name === 'tenantId')

/** Mistakes in the data model that Prisma accepts, each with its remedy. */
export function modelProblems({ models, isChecked, hasClass }: Project): string[] {
  const references = models.flatMap((from) =>
    from.fields.flatMap((field): Reference | [] => {
      const to = models.find(({ name }) => name === field.type)
      return to && field.relation
        ? { ...field.relation, name: `${from.name}.${field.name}`, from, to, field }
        : []
    }),
  )
  const goesWithPerson = deletedWith(PEOPLE, references)
  const goesWithTenant = deletedWith(['Tenant'], references)

  return references
    .filter(({ from }) => isChecked(from))
    .flatMap((reference) => [
      withoutTenant(reference),
      anyUser(reference),
      blocking(reference, goesWithPerson, goesWithTenant),
      notExported(reference, hasClass),
    ])
    .filter((problem) => problem !== undefined)
    .concat(models.filter(isChecked).flatMap((model) => manyToMany(model, models)))
}

/** Prisma would make the table between them, with no tenant and no policy. */
function manyToMany(model: Model, models: Model[]): string[] {
  return model.fields.flatMap(({ name, type, isList, relationName }) => {
    const other = models.find((candidate) => candidate.name === type)
    const holdsKey = (field: Field) =>
      field.type === model.name && field.relationName === relationName && !field.isList
    if (!isList || !other || other.fields.some(holdsKey) || !(hasTenant(model) || hasTenant(other)))
      return []
    return `${model.name}.${name} is an implicit many-to-many, whose table would have no tenant. Write a model between the two, with a tenantId and a reference to each.`
  })
}

function withoutTenant({ name, from, to, fields, references }: Reference) {
  if (!hasTenant(from) || !hasTenant(to) || references[fields.indexOf('tenantId')] === 'tenantId')
    return
  return `${name} can point at another tenant’s row, since foreign keys ignore policies. Write fields: [tenantId, ${fields.join(', ')}], references: [tenantId, ${references.join(', ')}], and give ${to.name} @@unique([tenantId, ${references.join(', ')}]).`
}

function anyUser({ name, from, to, fields, field }: Reference) {
  if (to.name !== 'User' || !hasTenant(from) || field.tags.anyUser) return
  return `${name} accepts a user of another tenant. For a member, make it a Membership with fields: [tenantId, ${fields.join(', ')}], references: [tenantId, userId], onDelete: SetNull. For whoever wrote the row, use TenantAuthor. If any user is meant, say why above it: /// @anyUser <reason>.`
}

function blocking(
  { name, from, to, onDelete, field }: Reference,
  withPerson: Set<string>,
  withTenant: Set<string>,
) {
  const blocks = onDelete !== 'Cascade' && !(onDelete === 'SetNull' && field.isOptional)
  // Erasing an owner deletes their tenant. A row that goes with it stands in no one's way.
  const outlivesTenant =
    to.name === 'Tenant' || (withTenant.has(to.name) && !withTenant.has(from.name))
  if (!blocks || field.tags.blocks || !(withPerson.has(to.name) || outlivesTenant)) return
  return `${name} would block removing a member or erasing an account, which deletes the ${to.name}. Make it optional with onDelete: SetNull, or delete the row too with onDelete: Cascade.`
}

function notExported({ name, to, field: { tags } }: Reference, hasClass: Project['hasClass']) {
  if (!PEOPLE.includes(to.name) || 'export' in tags || tags.noExport) return
  if (tags.exportedBy)
    return hasClass(tags.exportedBy)
      ? undefined
      : `${name} is exported by ${tags.exportedBy}, and there is no such class. Name the one that adds it to AccountParts.`
  return `${name} names a person, and is missing from their account’s export. Above it, write /// @export to include its rows, /// @exportedBy <class> if that adds them to AccountParts, or /// @noExport <reason>.`
}

/** These models, and all that cascade from them. */
function deletedWith(names: string[], references: Reference[]): Set<string> {
  const deleted = new Set(names)
  for (const name of deleted) {
    for (const { from, to, onDelete } of references) {
      if (to.name === name && onDelete === 'Cascade') deleted.add(from.name)
    }
  }
  return deleted
}

/** `db.shared` has no tenant, so it sees none of a tenant table's rows. */
export function sharedReads(models: Model[], sources: Map<string, string>): string[] {
  const hidden = models.filter((model) => hasTenant(model) || 'guarded' in model.tags)
  return [...sources].flatMap(([path, code]) => {
    const aliases = code.match(/(?<=\bconst )\w+(?= = [\w.]+\.shared$)/gm) ?? []
    const client = `(?:\\bshared${aliases.map((alias) => `|\\b${alias}`).join('')})`
    return hidden
      .filter(({ name, table }) => {
        const key = name.replace(/^./, (first) => first.toLowerCase())
        const sql = `\\$queryRaw[^\`]*\`[^\`]*\\b(FROM|JOIN)\\s+"?${table}`
        return new RegExp(
          `${client}\\s*\\.(${key}|${sql})\\b|\\{[^{}]*\\b${key}\\b[^{}]*\\} = [\\w.]+\\.shared$`,
          'm',
        ).test(code)
      })
      .map(
        ({ name }) =>
          `${path} reads ${name} through db.shared, which finds none of its rows. Use db.readTenant(tenantId, (tx) => …).`,
      )
  })
}
