import { randomUUID } from 'node:crypto'
import { actingAs, actingAsWithTenant, app, catalogAdmin, createCustomer } from '#testing'
import { createInvitation, createRole, createTenantMember, createUser } from '#testing'
import { createUserWithTenant, roleId, sellPlan, uniqueEmail, visitor } from '#testing'

/** A way to arrange each change, and the action that it must leave in the log. */
const change = (arrange) => (action, send) => ({ action, arrange, send })

const inTeam = change(async () => {
  const { user, tenant } = await createUserWithTenant()
  const member = await createTenantMember(tenant)
  const guest = await createUser()
  return {
    tenant,
    member,
    guest,
    owner: actingAsWithTenant(user),
    admin: await catalogAdmin(),
    role: await createRole(tenant, 'Unused', []),
    invitation: await createInvitation(tenant, { email: guest.email }),
  }
})

const inBilling = change(async () => {
  const customer = await createCustomer()
  await customer.buy(await sellPlan(1000))
  return { ...customer, other: await sellPlan(2000), admin: await catalogAdmin() }
})

const inCatalog = change(async () => {
  const admin = await catalogAdmin()
  const plan = await admin.plan({
    prices: [{ currency: 'EUR', price_cents: 900 }],
    entitlements: [{ feature_id: (await admin.feature()).id, type: 'boolean' }],
  })
  const price = `/admin/plans/${plan.id}/prices/${plan.prices[0].id}`
  const linked = (await admin.post(`${price}/stripe-create`)).body.data.stripe_price_id
  return {
    admin,
    plan,
    price,
    linked,
    product: await admin.product(),
    feature: await admin.feature(),
  }
})

const TEAM = '/tenant/{id}/team'
const SUBSCRIPTION = '/tenant/{id}/subscription'
const name = { en: 'Renamed' }
const currency = (code) => ({ code, name: code, symbol: code, minor_units: 2 })
const createKey = (owner) =>
  owner.post('/tenant/{id}/api-keys', { name: 'CI', permissions: ['billing.view'] })
const impersonate = ({ admin, member, tenant }) =>
  admin.post('/admin/impersonation', { user_id: member.id, tenant_id: tenant.id, reason: 'Help' })

const override = ({ admin, tenant }) =>
  admin.put(`/admin/tenants/${tenant.id}/entitlements/team-members`, { value: 9, reason: 'Deal' })

export const changes = {
  createTenant: inTeam('tenant.created', ({ guest }) =>
    actingAs(guest).post('/tenants', { name: 'New' }),
  ),
  updateTenant: inTeam('tenant.updated', ({ owner }) => owner.patch('/tenant', { city: 'Lyon' })),
  deleteTenant: inTeam('tenant.closed', ({ owner }) => owner.delete('/tenant/{id}')),

  changeMemberRole: inTeam('member.role_changed', ({ owner, member, role }) =>
    owner.patch(`${TEAM}/members/${member.id}`, { role_id: role.id }),
  ),
  removeMember: inTeam('member.removed', ({ owner, member }) =>
    owner.delete(`${TEAM}/members/${member.id}`),
  ),
  leaveTeam: inTeam('member.left', ({ member }) =>
    actingAsWithTenant(member).post(`${TEAM}/leave`),
  ),
  transferOwnership: inTeam('member.made_owner', ({ owner, member }) =>
    owner.post(`${TEAM}/transfer-ownership`, { user_id: member.id }),
  ),

  inviteMember: inTeam('invitation.sent', async ({ owner, tenant }) =>
    owner.post(`${TEAM}/invitations`, {
      email: uniqueEmail(),
      role_id: await roleId(tenant, 'member'),
    }),
  ),
  resendInvitation: inTeam('invitation.resent', ({ owner, invitation }) =>
    owner.post(`${TEAM}/invitations/${invitation.id}/resend`),
  ),
  revokeInvitation: inTeam('invitation.revoked', ({ owner, invitation }) =>
    owner.delete(`${TEAM}/invitations/${invitation.id}`),
  ),
  acceptInvitation: inTeam('member.joined', ({ guest, invitation }) =>
    actingAs(guest).post(`/invitations/${invitation.token}/accept`),
  ),
  declineInvitation: inTeam('invitation.declined', ({ invitation }) =>
    visitor.post(`/invitations/${invitation.token}/decline`),
  ),

  createRole: inTeam('role.created', ({ owner }) =>
    owner.post(`${TEAM}/roles`, { name: 'New', permissions: [] }),
  ),
  updateRole: inTeam('role.updated', ({ owner, role }) =>
    owner.patch(`${TEAM}/roles/${role.id}`, { name: 'New' }),
  ),
  deleteRole: inTeam('role.deleted', ({ owner, role }) => owner.delete(`${TEAM}/roles/${role.id}`)),

  createApiKey: inTeam('api_key.created', ({ owner }) => createKey(owner)),
  revokeApiKey: inTeam('api_key.revoked', async ({ owner }) =>
    owner.delete(`/tenant/{id}/api-keys/${(await createKey(owner)).body.data.id}`),
  ),

  startCheckout: change(createCustomer)('billing.checkout_started', async ({ checkout }) =>
    checkout(await sellPlan(0)),
  ),
  changePlan: inBilling('billing.plan_change_requested', ({ owner, other }) =>
    owner.post(`${SUBSCRIPTION}/change-plan`, { plan_id: other.id }),
  ),
  cancelSubscription: inBilling('billing.cancellation_requested', ({ owner }) =>
    owner.post(`${SUBSCRIPTION}/cancel`),
  ),
  resumeSubscription: inBilling('billing.resumption_requested', async ({ owner }) => {
    await owner.post(`${SUBSCRIPTION}/cancel`)
    return owner.post(`${SUBSCRIPTION}/resume`)
  }),
  openBillingPortal: inTeam('billing.portal_opened', ({ owner }) =>
    owner.post('/tenant/{id}/billing/portal'),
  ),

  suspendTenant: inTeam('tenant.suspended', ({ admin, tenant }) =>
    admin.post(`/admin/tenants/${tenant.id}/suspend`),
  ),
  restoreTenant: inTeam('tenant.restored', async ({ admin, tenant }) => {
    await admin.post(`/admin/tenants/${tenant.id}/suspend`)
    return admin.post(`/admin/tenants/${tenant.id}/restore`)
  }),
  overrideEntitlement: inTeam('entitlement.overridden', override),
  endEntitlementOverride: inTeam('entitlement.override_ended', async (world) => {
    await override(world)
    return world.admin.delete(`/admin/tenants/${world.tenant.id}/entitlements/team-members`)
  }),
  updatePlatformSettings: inTeam('setting.changed_for_platform', ({ admin }) =>
    admin.patch('/admin/settings', { 'signup.mode': 'open' }),
  ),
  rereadTenant: inBilling('billing.reread', ({ admin, tenant }) =>
    admin.post(`/admin/tenants/${tenant.id}/reread`),
  ),
  updateAdminUser: inTeam('user.disabled', ({ admin, guest }) =>
    admin.patch(`/admin/users/${guest.id}`, { is_disabled: true }),
  ),
  resetMfa: inTeam('user.mfa_reset', ({ admin, guest }) =>
    admin.post(`/admin/users/${guest.id}/reset-mfa`, { reason: 'Lost phone' }),
  ),
  startImpersonation: inTeam('impersonation.started', impersonate),
  endImpersonation: inTeam('impersonation.ended', async (world) => {
    await impersonate(world)
    return world.admin.delete('/auth/impersonation')
  }),
  replayStripeEvent: inBilling('stripe_event.replayed', async ({ admin, id }) => {
    const event = await app.system.stripeEvent.findFirst({ where: { stripeCustomerId: id } })
    return admin.post(`/admin/stripe-events/${event.id}/replay`)
  }),
  retryJob: inTeam('job.retried', async ({ admin }) => {
    const [job] = await app.system.$queryRaw`
      INSERT INTO pgboss.job (name, data, state) VALUES ('identity.prune-expired', '{}', 'failed')
      RETURNING id`
    return admin.post(`/admin/failed-jobs/${job.id}/retry`)
  }),

  createProduct: inCatalog('product.created', ({ admin }) =>
    admin.post('/admin/products', { name, slug: randomUUID() }),
  ),
  updateProduct: inCatalog('product.updated', ({ admin, product }) =>
    admin.patch(`/admin/products/${product.id}`, { name }),
  ),
  deleteProduct: inCatalog('product.deleted', ({ admin, product }) =>
    admin.delete(`/admin/products/${product.id}`),
  ),

  createFeature: inCatalog('feature.created', ({ admin }) =>
    admin.post('/admin/features', { name, code: randomUUID() }),
  ),
  updateFeature: inCatalog('feature.updated', ({ admin, feature }) =>
    admin.patch(`/admin/features/${feature.id}`, { name }),
  ),
  deleteFeature: inCatalog('feature.deleted', ({ admin, feature }) =>
    admin.delete(`/admin/features/${feature.id}`),
  ),

  createPlan: inCatalog('plan.created', ({ admin, product }) =>
    admin.post('/admin/plans', {
      name,
      product_id: product.id,
      slug: randomUUID(),
      pricing_type: 'flat',
      billing_cycle: 'monthly',
    }),
  ),
  duplicatePlan: inCatalog('plan.created', ({ admin, plan }) =>
    admin.post(`/admin/plans/${plan.id}/duplicate`),
  ),
  updatePlan: inCatalog('plan.updated', ({ admin, plan }) =>
    admin.patch(`/admin/plans/${plan.id}`, { name }),
  ),
  deletePlan: inCatalog('plan.deleted', ({ admin, plan }) =>
    admin.delete(`/admin/plans/${plan.id}`),
  ),
  setEntitlements: inCatalog('plan.entitlements_set', ({ admin, plan }) =>
    admin.put(`/admin/plans/${plan.id}/entitlements`, { entitlements: [] }),
  ),
  deleteEntitlement: inCatalog('plan.entitlement_deleted', ({ admin, plan }) =>
    admin.delete(`/admin/entitlements/${plan.entitlements[0].id}`),
  ),
  setPrices: inCatalog('plan.prices_set', ({ admin, plan }) =>
    admin.put(`/admin/plans/${plan.id}/prices`, { prices: [] }),
  ),
  deletePrice: inCatalog('plan.price_deleted', ({ admin, price }) => admin.delete(price)),
  unlinkStripePrice: inCatalog('plan.price_unlinked', ({ admin, price }) =>
    admin.post(`${price}/stripe-unlink`),
  ),
  createStripePrice: inCatalog('plan.price_linked', async ({ admin, price }) => {
    await admin.post(`${price}/stripe-unlink`)
    return admin.post(`${price}/stripe-create`)
  }),
  linkStripePrice: inCatalog('plan.price_linked', ({ admin, price, linked }) =>
    admin.post(`${price}/stripe-link`, { stripe_price_id: linked }),
  ),
  importStripePrice: inCatalog('plan.price_linked', async ({ admin, plan, price, linked }) => {
    await admin.delete(price)
    return admin.post(`/admin/plans/${plan.id}/prices/stripe-import`, { stripe_price_id: linked })
  }),

  createCurrency: inTeam('currency.created', ({ admin }) =>
    admin.post('/admin/currencies', currency('SEK')),
  ),
  addCurrencies: inTeam('currency.created', ({ admin }) =>
    admin.post('/admin/currencies/bulk', { codes: ['NOK'] }),
  ),
  updateCurrency: inTeam('currency.updated', ({ admin }) =>
    admin.patch('/admin/currencies/USD', { symbol: 'US$' }),
  ),
  deleteCurrency: inTeam('currency.deleted', async ({ admin }) => {
    await admin.post('/admin/currencies', currency('DKK'))
    return admin.delete('/admin/currencies/DKK')
  }),
}
