import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { SystemDatabase } from '#platform/database'
import { Jobs } from '#platform/jobs'
import { teamMemberAdded } from '#modules/tenancy'
import { app, createUserWithTenant, useApp } from '#testing'
import { emit } from './emit.ts'

useApp()

async function world() {
  const { user, tenant } = await createUserWithTenant()
  const tenantId = tenant.id
  return {
    tenantId,
    left: { userId: user.id },
    entries: () => app.system.auditEntry.count({ where: { tenantId, action: 'member.left' } }),
    jobs: async () =>
      (
        await app.system
          .$queryRaw`SELECT 1 FROM pgboss.job WHERE name = 'billing.sync-seats' AND data->>'tenantId' = ${tenantId}`
      ).length,
  }
}

test('an event’s audit entry and jobs exist only if its transaction commits', async () => {
  const { tenantId, left, entries, jobs } = await world()
  const before = await jobs()

  const failing = app.db.forTenant(tenantId, async (tx) => {
    await emit(tx, 'member.left', left)
    throw new Error('Undone')
  })
  await expect(failing).rejects.toThrow('Undone')
  expect([await entries(), await jobs()]).toEqual([0, before])

  await app.db.forTenant(tenantId, (tx) => emit(tx, 'member.left', left))
  expect([await entries(), await jobs()]).toEqual([1, before + 1])
})

test('an event is refused without its tenant, or with a wrong payload', async () => {
  const { tenantId, left } = await world()
  const system = app.nest.get(SystemDatabase)

  await expect(system.transaction((tx) => emit(tx, 'member.left', left))).rejects.toThrow(
    'needs a tenant',
  )
  await expect(app.db.forTenant(tenantId, (tx) => emit(tx, 'member.left', {}))).rejects.toThrow(
    'userId',
  )
})

test('a text of any length can be in an audited payload', async () => {
  const { tenantId } = await world()
  const name = randomBytes(20_000).toString('base64')
  await app.db.forTenant(tenantId, (tx) => emit(tx, 'role.deleted', { id: tenantId, name }))

  expect(await app.system.auditNote.count({ where: { tenantId, value: name.slice(0, 500) } })).toBe(
    1,
  )
})

test('publishing by an older name still reaches the jobs', async () => {
  const { tenantId, jobs } = await world()
  const before = await jobs()
  await app.db.forTenant(tenantId, (tx) =>
    app.nest.get(Jobs).publish(tx, teamMemberAdded, tenantId),
  )
  expect(await jobs()).toBe(before + 1)
})
