import { describe, expect, test } from 'vitest'
import {
  actingAs,
  browser,
  client,
  createUser,
  outcome,
  PASSWORD,
  uniqueEmail,
  useApp,
  visitor,
} from '#testing'

// The catalog's 60 a minute become 3.
const RATE_LIMIT_FACTOR = '0.05'

async function statuses(callers, path) {
  const seen = []
  for (const caller of callers) seen.push((await caller.get(path)).status)
  return seen
}

const from = (address) => client({ 'x-forwarded-for': address })

describe('with no proxy configured', () => {
  useApp({ settings: { RATE_LIMIT_FACTOR } })

  test('one request too many gets a 429 that says when to come back', async () => {
    expect(await statuses([visitor, visitor, visitor], '/currencies')).toEqual([200, 200, 200])

    const response = await visitor.get('/currencies')
    expect(outcome(response)).toBe('429 RATE_LIMITED')
    expect(Number(response.headers['retry-after'])).toBeGreaterThan(0)
  })

  test('a client cannot pass for another through X-Forwarded-For', async () => {
    const callers = ['192.0.2.1', '192.0.2.2', '192.0.2.3', '192.0.2.4'].map(from)

    expect(await statuses(callers, '/catalog/plans')).toEqual([200, 200, 200, 429])
  })

  test('users behind one address each have their own allowance', async () => {
    const [one, other] = [actingAs(await createUser()), actingAs(await createUser())]

    expect(await statuses([one, one, one, one, other], '/catalog/features')).toEqual([
      200, 200, 200, 429, 200,
    ])
  })
})

describe('behind a trusted proxy', () => {
  useApp({ settings: { RATE_LIMIT_FACTOR, TRUSTED_PROXIES: '127.0.0.1' } })

  test('each visitor has their own allowance, whatever they claim to be', async () => {
    const [one, disguised, other] = ['192.0.2.1', '192.0.2.9, 192.0.2.1', '192.0.2.2'].map(from)

    expect(await statuses([one, one, one, disguised, other], '/currencies')).toEqual([
      200, 200, 200, 429, 200,
    ])
  })

  test('an IPv6 network has one allowance', async () => {
    const callers = [
      '2001:db8::1',
      '2001:db8::2',
      '2001:db8::ffff:3',
      '2001:db8::4',
      '2001:db8:0:1::1',
    ].map(from)

    expect(await statuses(callers, '/currencies')).toEqual([200, 200, 200, 429, 200])
  })

  test('the cookie of the last registration brings no new allowance', async () => {
    const person = browser({ 'x-forwarded-for': '192.0.2.50' })
    const register = async () =>
      (await person.post('/auth/register', { name: 'A', email: uniqueEmail(), password: PASSWORD }))
        .status

    expect([await register(), await register(), await register()]).toEqual([201, 201, 429])
  })
})
