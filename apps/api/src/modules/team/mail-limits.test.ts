import { expect, test } from 'vitest'
import { actingAs, actingAsWithTenant, app, bearing, createApiKey, createUser } from '#testing'
import { createUserWithTenant, outcome, roleId, uniqueEmail, useApp } from '#testing'
import { MailLimits } from '#platform/mail'

useApp({ settings: { RATE_LIMIT_FACTOR: '1', TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

async function invite(email, { user, tenant }) {
  const role_id = await roleId(tenant, 'member')
  return actingAsWithTenant(user).post('/tenant/{id}/team/invitations', { email, role_id })
}

test('a tenant mails one person five times an hour, through however many keys, and refusals do not count', async () => {
  const [email, ours] = [uniqueEmail(), await createUserWithTenant()]
  const { id } = (await invite(email, ours)).body.data
  for (let n = 0; n < 5; n++) expect(outcome(await invite(email, ours))).toBe('409 ALREADY_INVITED')

  const resent = []
  for (let n = 0; n < 6; n++) {
    const key = bearing(await createApiKey(ours.user), ours.tenant.id)
    resent.push((await key.post(`/tenant/{id}/team/invitations/${id}/resend`)).status)
  }

  expect(resent).toEqual([200, 200, 200, 200, 429, 429])
  expect((await invite(uniqueEmail(), ours)).status).toBe(201)
  expect((await invite(email, await createUserWithTenant())).status).toBe(201)
})

test('a tenant sends 500 invitations an hour', async () => {
  const ours = await createUserWithTenant()
  const sending = () => ({ kind: 'invitation', to: uniqueEmail(), tenantId: ours.tenant.id })
  for (let n = 1; n < 500; n++) await app.nest.get(MailLimits).around(sending(), async () => {})

  expect(
    [await invite(uniqueEmail(), ours), await invite(uniqueEmail(), ours)].map(outcome),
  ).toEqual(['201', '429 RATE_LIMITED'])
})

test('one person gets twenty mails of a kind an hour, from all accounts and under any +tag', async () => {
  const [email, statuses] = [uniqueEmail(), []]

  for (let n = 0; n < 7; n++) {
    const user = actingAs(await createUser())
    for (let ask = 0; ask < 3; ask++)
      statuses.push(
        (await user.post('/auth/email/change', { email: email.replace('@', `+${n}@`) })).status,
      )
  }

  expect(statuses).toEqual([...Array(20).fill(204), 429])
  expect((await invite(email, await createUserWithTenant())).status).toBe(201)
})
