import { expect } from 'vitest'
import { client, eventually, simulate } from './http.ts'
import { query } from './tables.ts'

export const PASSWORD = 'a phrase that only this test knows'

const BILLING_JOBS = `
  SELECT name, state, output FROM pgboss.job WHERE name LIKE 'billing.%' AND state < 'completed'`

/** What the stories share: the running product, as its customers and its admin use it. */
export async function openSite(product, inbox) {
  const admin = client()
  await admin.post('/auth/login', { email: 'admin@example.test', password: 'tenon-demo-password' })
  const watched = []

  /** A user with a verified email address, signed in. `tenant` is the path of their tenant. */
  async function signUp(handle, fields = { tenant_name: handle }) {
    const email = `${handle}@example.test`
    const user = client()
    const person = { name: `Tést ${handle}`, email, password: PASSWORD }
    const account = await user.post('/auth/register', { ...person, ...fields })
    if (!account.user.email_verified_at) {
      await user.post('/auth/email/verify', { token: await inbox.tokenFor(email, 'verify-email') })
    }
    return { ...user, email, id: account.user.id, tenant: `/tenant/${account.tenants[0].id}` }
  }

  /** Pays for one of the demo's plans. Gives the controls of that customer at Stripe. */
  async function subscribe(owner, slug, currency = 'EUR') {
    const plan = (await owner.get('/catalog/plans')).find((each) => each.slug === slug)
    const checkout = { plan_id: plan.id, currency }
    const { url } = await owner.post(`${owner.tenant}/subscription/checkout`, checkout)
    const { customer } = await simulate(`/checkout/${url.split('/').at(-1)}/pay`)
    await eventually(async () => {
      expect(await owner.get(`${owner.tenant}/subscription`)).not.toBeNull()
    })
    return {
      advance: (days) => simulate(`/customers/${customer}/advance`, { days }),
      useCard: (card) => simulate(`/customers/${customer}/card`, { card }),
    }
  }

  /** Waits until every event of Stripe's has been processed, and so has all that follows from it. */
  async function settle() {
    await eventually(async () => {
      expect(await query(product, BILLING_JOBS)).toEqual([])
      await simulate('/webhooks/flush')
      expect(await admin.get('/admin/stripe-events?filter[outcome]=pending')).toEqual([])
      expect(await query(product, BILLING_JOBS)).toEqual([])
    })
  }

  return {
    inbox,
    admin,
    signUp,
    subscribe,
    settle,
    query: (sql) => query(product, sql),
    /** These are read just before the upgrade and just after it, and must not differ. */
    watch: (caller, ...paths) => watched.push(...paths.map((path) => ({ caller, path }))),
    async readWatched() {
      const responses = []
      for (const { caller, path } of watched) {
        responses.push({ path, body: await caller.send('GET', path) })
      }
      return responses
    },
  }
}
