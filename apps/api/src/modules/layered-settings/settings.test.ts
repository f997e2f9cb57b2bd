import { expect, test } from 'vitest'
import {
  actingAs,
  actingAsWithTenant,
  createInvitation,
  createPlatformAdmin,
  createUserWithTenant,
  outcome,
  PASSWORD,
  uniqueEmail,
  useApp,
  visitor,
  wrongFields,
} from '#testing'

useApp({ settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

const KEY = 'notifications.member.joined.mail'

test('the user’s value beats the tenant’s, which beats the default, and null removes one', async () => {
  const owner = actingAsWithTenant((await createUserWithTenant()).user)
  const own = async (value) =>
    (await owner.patch('/auth/me/settings', { [KEY]: value }).expect(200)).body.data[KEY]

  expect(await own(null)).toBe(false)
  await owner.patch('/tenant/{id}/settings', { [KEY]: true }).expect(200)
  expect([await own(null), await own(false), await own(null)]).toEqual([true, false, true])
})

test.each([
  ['a wrong value', { [KEY]: 'yes' }],
  ['another scope’s key', { 'signup.mode': 'invite_only' }],
  ['turning billing mail off', { 'notifications.billing.payment_failed.mail': false }],
])('%s is refused', async (_, body) => {
  const owner = actingAsWithTenant((await createUserWithTenant()).user)

  await owner.patch('/auth/me/settings', body).expect(422)
})

test('visitors see the platform’s settings in their language, and a link cannot be a script', async () => {
  const admin = actingAs(await createPlatformAdmin())
  await admin
    .patch('/admin/settings', {
      announcement: { en: 'Hello', fr: 'Bonjour' },
      'legal.terms_url': 'https://example.test/terms',
    })
    .expect(200)
  const read = async (lang) => (await visitor.get(`/site-settings?lang=${lang}`)).body.data

  expect(await read('fr')).toMatchObject({
    announcement: 'Bonjour',
    terms_url: 'https://example.test/terms',
  })
  expect((await read('it')).announcement).toBe('Hello')
  expect(
    wrongFields(await admin.patch('/admin/settings', { 'legal.terms_url': 'javascript:alert(1)' })),
  ).toEqual(['legal.terms_url'])
})

test('by invitation only, nobody else registers', async () => {
  const { tenant } = await createUserWithTenant()
  const { email, token } = await createInvitation(tenant)
  await actingAs(await createPlatformAdmin())
    .patch('/admin/settings', { 'signup.mode': 'invite_only' })
    .expect(200)
  const register = (fields) =>
    visitor.post('/auth/register', { name: 'New', password: PASSWORD, ...fields })

  expect(outcome(await register({ email: uniqueEmail() }))).toBe('403 SIGNUP_CLOSED')
  expect(outcome(await register({ email, invitation_token: token }))).toBe('201')
})
