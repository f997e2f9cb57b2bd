import { allRoutes } from '@repo/contracts'
import { expect, test } from 'vitest'
import { app, useBilling } from '#testing'
import { changes } from './changes.ts'

useBilling({ TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' })

const AUDITED =
  /^\/(admin|invitations|auth\/impersonation|tenants?$|tenant\/:tenantId($|\/(team|subscription|billing|api-keys)))/

const audited = allRoutes().filter(
  ([name, { method, path }]) =>
    method !== 'GET' && AUDITED.test(path) && name !== 'previewPlanChange',
)

test.each(audited)('%s leaves an entry in the audit log', async (name) => {
  expect(changes, 'Emit an event in its action, and add it to changes.ts').toHaveProperty(name)
  const { action, arrange, send } = changes[name]
  const world = await arrange()
  const entries = () => app.system.auditEntry.count({ where: { action } })
  const before = await entries()

  const { status, body } = await send(world)

  expect(status, JSON.stringify(body)).toBeLessThan(300)
  expect(await entries()).toBe(before + 1)
})
