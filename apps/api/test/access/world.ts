import { randomUUID } from 'node:crypto'
import { snakeCase } from '@repo/contracts'
import { app, createInvitation, createPlatformAdmin, createRole, leastBody } from '#testing'
import { createTenantMember, createUserWithTenant, roleId, uniqueEmail } from '#testing'
import { adminOf, createThroughApi } from './create-row.ts'
import { customPermissions } from './expected.ts'
import { fixtures } from './fixtures.ts'

/** How to make the row that a path's parameter names, where a POST to its list does not. */
const rows = {
  ...fixtures.rows,
  userId: (tenant) => createTenantMember(tenant),
  roleId: (tenant) => createRole(tenant, randomUUID(), []),
  invitationId: (tenant) => createInvitation(tenant),
  keyId: ({ id, ownerId }) =>
    app.system.apiKey.create({
      data: { tenantId: id, makerId: ownerId, name: 'Key', hint: 'abcd' },
    }),
  invoiceId: ({ id }) =>
    app.system.invoice.create({
      data: {
        ...{ subtotalCents: 0, discountCents: 0, taxCents: 0, amountCents: 0, amountDueCents: 0 },
        ...{ currency: 'EUR', status: 'paid', attemptCount: 0, isForChange: false, billedTo: [] },
        tenantId: id,
        stripeInvoiceId: randomUUID(),
        issuedAt: new Date(),
      },
    }),
}

/** Bodies that pass validation, so that the call reaches its action. Other routes are sent `{}`. */
const bodies = {
  ...fixtures.bodies,
  changeMemberRole: async (tenant) => ({ role_id: await roleId(tenant, 'admin') }),
  inviteMember: async (tenant) => ({
    email: uniqueEmail(),
    role_id: await roleId(tenant, 'member'),
  }),
  transferOwnership: async (tenant) => ({ user_id: (await rows.userId(tenant)).id }),
  updateRole: () => ({ name: randomUUID() }),
  updateTenant: () => ({ name: 'Renamed' }),
}

/** Someone new of each kind, in relation to a tenant that is new too. */
export async function createCaller(kind) {
  const { user: owner, tenant } = await createUserWithTenant()
  const callers = {
    visitor: () => undefined,
    outsider: async () => (await createUserWithTenant()).user,
    platformAdmin: () => createPlatformAdmin(),
    owner: () => owner,
    admin: () => createTenantMember(tenant, 'admin'),
    member: () => createTenantMember(tenant, 'member'),
    custom: async () => {
      await createRole(tenant, 'Recruiter', customPermissions)
      return createTenantMember(tenant, 'Recruiter')
    },
  }
  return { tenant, user: await callers[kind]() }
}

/** A request under `tenant` whose other ids are rows of `rowsOf`. */
export async function requestFor(name, route, tenant, rowsOf = tenant) {
  let path = route.path.replace(':tenantId', tenant.id)
  const params = route.path.match(/(?<=:)(?!tenantId)\w+/g) ?? []
  // The last first, since a child says which parent is its own.
  let child
  for (const param of params.toReversed()) {
    const makeRow = rows[param] ?? ((owner) => createThroughApi(owner, route.path, param))
    const parentId = child?.[snakeCase(param)]
    if (!parentId && route.path.includes(':tenantId')) child = await makeRow(rowsOf)
    path = path.replace(`:${param}`, parentId ?? child?.id ?? randomUUID())
  }
  if (!route.body) return { path }
  // A body that is refused would hide whose parent it is.
  const addsChild =
    params.length > 0 && route.path.includes(':tenantId') && route.response.status === 201
  const body = await (
    bodies[name] ?? (async () => (addsChild ? leastBody(await adminOf(tenant), route) : {}))
  )(tenant)
  return { path, body: body ?? {} }
}

/** All that a tenant has, in every table. */
export function rowsOfTenant(tenant) {
  return app.db.forTenant(tenant.id, async (tx) => {
    const tables = await tx.$queryRaw`
      SELECT table_name::text AS name FROM information_schema.columns
      WHERE column_name = 'tenant_id' ORDER BY 1`
    const all = [await tx.tenant.findMany()]
    for (const { name } of tables) {
      all.push(await tx.$queryRawUnsafe(`SELECT t::text FROM "${name}" t ORDER BY 1`))
    }
    return all
  })
}
