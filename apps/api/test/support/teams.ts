import { randomUUID } from 'node:crypto'
import { createToken } from '#platform/crypto'
import { roleId, uniqueEmail } from './accounts.ts'
import { app } from './app.ts'

/** Mirrors a subscription to a new plan with this many seats, or with no limit. */
export async function giveSeats(tenant, seats, status = 'active') {
  const quota = { type: 'quota', value: seats, feature: { connect: { code: 'team-members' } } }
  const plan = await app.system.plan.create({
    data: {
      slug: randomUUID(),
      pricingType: 'flat',
      intervalUnit: 'month',
      product: { create: { slug: randomUUID() } },
      entitlements: { create: seats ? [quota] : [] },
    },
  })
  const now = new Date()
  return app.system.subscription.create({
    data: {
      tenantId: tenant.id,
      planId: plan.id,
      stripeSubscriptionId: `sub_${randomUUID()}`,
      status,
      currency: 'EUR',
      unitAmountCents: 900,
      quantity: 1,
      startedAt: now,
      currentPeriodStart: now,
      currentPeriodEnd: now,
      cancelAtPeriodEnd: false,
    },
  })
}

/** A pending invitation with its token, and no mail. */
export async function createInvitation(tenant, fields = {}) {
  const { secret, hash } = createToken()
  const invitation = await app.system.invitation.create({
    data: {
      tenantId: tenant.id,
      email: uniqueEmail(),
      roleId: await roleId(tenant, 'member'),
      invitedById: tenant.ownerId,
      locale: 'en',
      tokenHash: hash,
      expiresAt: new Date(Date.now() + 3_600_000),
      ...fields,
    },
  })
  return { ...invitation, token: secret }
}

export const aMomentAgo = () => new Date(Date.now() - 1000)
