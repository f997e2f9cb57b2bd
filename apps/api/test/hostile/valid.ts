import { actingAsWithTenant, app, catalogAdmin, createInvitation, createUser } from '#testing'
import { createUserWithTenant, PASSWORD, payCheckout, sellPlan, uniqueEmail } from '#testing'
import { wireSchema } from '../../src/platform/openapi/json-schema.ts'
import { sampleOf } from '../access/create-row.ts'
import { requestFor } from '../access/world.ts'

let shared

/** What every route can use, since none can spoil it. */
export async function prepareCatalog() {
  const admin = await catalogAdmin()
  const feature = await admin.feature()
  shared = { admin, feature, plans: [await sellPlan(900), await sellPlan(1900)] }
}

const price = { currency: 'EUR', price_cents: 900 }
const grant = () => ({ feature_id: shared.feature.id, type: 'quota', value: 1 })
const offer = () => ({ prices: [price], entitlements: [grant()] })

/** The rows that paths name outside a tenant. Any other parameter is given an id of nothing. */
const rows = {
  productId: async () => ({ productId: (await shared.admin.product()).id }),
  featureId: async () => ({ featureId: (await shared.admin.feature()).id }),
  planId: async () => {
    const { id, prices } = await shared.admin.plan(offer())
    return { planId: id, priceId: prices[0].id }
  },
  userId: async () => ({ userId: (await createUser()).id }),
  token: async ({ tenant }) => ({ token: (await createInvitation(tenant)).token }),
  code: async () => {
    const currency = { code: 'CHF', name: 'Franc', symbol: 'Fr', minorUnits: 2 }
    await app.system.currency.createMany({ data: currency, skipDuplicates: true })
    return { code: 'CHF' }
  },
}

/** Texts for the fields of any body, where the schema does not say enough to make one up. */
const fields = {
  email: uniqueEmail,
  password: () => PASSWORD,
  current_password: () => PASSWORD,
  currency: () => 'EUR',
  plan_id: () => shared.plans[1].id,
  stripe_price_id: () => 'price_unknown',
}

const named = () => ({ name: { en: 'Name' } })
const signIn = ({ user }) => ({ email: user.email })
const bodies = {
  addCurrencies: () => ({ codes: ['SEK'] }),
  createApiKey: () => ({ permissions: ['billing.view'] }),
  createCurrency: () => ({ symbol: 'X', code: newCurrencyCode() }),
  createFeature: named,
  createPlan: () => ({
    ...named(),
    ...offer(),
    product_id: shared.plans[0].product_id,
    interval_unit: 'day',
  }),
  createProduct: named,
  issueTokens: signIn,
  login: signIn,
  recordUsage: () => ({ code: 'api-calls' }),
  requestSignInLink: signIn,
  setEntitlements: offer,
  setPrices: offer,
  startProviderSignIn: () => ({ provider: 'oidc' }),
  updatePlan: offer,
  startImpersonation: ({ other }) => ({ user_id: other.user.id, tenant_id: other.tenant.id }),
}

let currencies = 0
function newCurrencyCode() {
  const letter = (index) => String.fromCharCode(65 + (index % 26))
  return `Q${letter(Math.floor(++currencies / 26))}${letter(currencies)}`
}

async function subscribe({ user, tenant }) {
  const checkout = await actingAsWithTenant(user)
    .post('/tenant/{id}/subscription/checkout', { plan_id: shared.plans[0].id, currency: 'EUR' })
    .expect(200)
  await payCheckout(checkout.body.data.url).expect(200)
  await shared.admin.post(`/admin/tenants/${tenant.id}/reread`)
}

/**
 * Makes a new owner who is a platform admin too, and the rows that the route needs. Gives a function
 * that makes a request which the route accepts.
 */
export async function prepareRequest(name, route) {
  const world = await createUserWithTenant({ isPlatformAdmin: true })
  if (name === 'startImpersonation') world.other = await createUserWithTenant()
  if (/\/subscription\/(?!checkout)/.test(route.path)) await subscribe(world)

  const { path, body } = await requestFor(name, route, world.tenant)
  const params = {}
  for (const [index, segment] of route.path.split('/').entries()) {
    if (!segment.startsWith(':')) continue
    const param = segment.slice(1)
    params[param] ??= path.split('/')[index]
    if (!route.path.includes(':tenantId')) Object.assign(params, await rows[param]?.(world))
  }

  const schema = route.body && wireSchema(route.body)
  const known = Object.entries(schema?.properties ?? {}).filter(
    ([field, { type, enum: choices, examples }]) =>
      field in fields && type === 'string' && !(choices ?? examples),
  )
  return () => ({
    params,
    headers: { cookie: world.user.cookie, 'x-tenant-id': world.tenant.id },
    body: schema && {
      ...sampleOf(schema),
      ...body,
      ...Object.fromEntries(known.map(([field]) => [field, fields[field]()])),
      ...bodies[name]?.(world),
    },
  })
}
