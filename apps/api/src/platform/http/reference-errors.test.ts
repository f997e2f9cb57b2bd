import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { app, createUserWithTenant, useApp } from '#testing'
import { refusalForReference } from './reference-errors.ts'

useApp()

const id = randomUUID()
const invitation = {
  email: 'a@example.test',
  tokenHash: 'a',
  locale: 'en',
  expiresAt: new Date(),
}

/** What PostgreSQL and Prisma really throw. */
const writes = {
  byId: (tx) => tx.invitation.create({ data: { ...invitation, roleId: id } }),
  byConnect: (tx, tenantId) =>
    tx.invitation.create({
      data: {
        ...invitation,
        tenant: { connect: { id: tenantId } },
        role: { connect: { tenantId_id: { tenantId, id } } },
      },
    }),
  deleting: (tx) => tx.role.deleteMany(),
}

test.each([
  ['byId', { body: { user_id: id, role_id: id } }, 'role_id'],
  ['byConnect', { body: { user_id: id, role_id: id } }, 'role_id'],
  ['byId', { body: { role_ids: [id, id] } }, 'role_ids'],
  ['byId', { body: { role_ids: [id] } }, 'role_ids'],
  ['byId', { body: { people: [{ role_id: id }] } }, 'people.0.role_id'],
  ['byId', { body: { people: [{ role_id: id }, { role_id: id }] } }, 'people'],
  ['byId', { body: { name: 'A', rank: id } }, 'rank'],
  ['byId', { body: { user_id: id }, params: { roleId: id } }, 'NOT_FOUND'],
  ['deleting', { body: {} }, 'IN_USE'],
])('a write %s for %j is refused with %s', async (write, request, expected) => {
  const { tenant } = await createUserWithTenant()
  const error = await app.db
    .forTenant(tenant.id, (tx) => writes[write](tx, tenant.id))
    .catch((thrown) => thrown)

  const refusal = refusalForReference(error, { method: 'POST', ...request })
  expect(refusal?.field ?? refusal?.code ?? error.message).toBe(expected)
})
