import {
  permissionsOfBuiltInRole,
  type Account,
  type BuiltInRole,
  type Plan,
  type Subscription,
} from '@repo/contracts'

export const euro = { code: 'EUR', name: 'Euro', symbol: '€', minorUnits: 2 }
export const yen = { code: 'JPY', name: 'Yen', symbol: '¥', minorUnits: 0 }

export function samplePlan(slug: string, euroCents: number, changes: Partial<Plan> = {}): Plan {
  return {
    id: crypto.randomUUID(),
    productId: crypto.randomUUID(),
    name: slug,
    slug,
    description: null,
    pricingType: 'flat',
    billingCycle: 'monthly',
    intervalUnit: 'month',
    intervalCount: 1,
    usageFeatureId: null,
    trialDays: 0,
    sortOrder: 0,
    metadata: null,
    prices: [{ id: crypto.randomUUID(), currency: 'EUR', priceCents: euroCents }],
    entitlements: [],
    createdAt: new Date(),
    updatedAt: new Date(),
    ...changes,
  }
}

export function sampleSubscription(changes: Partial<Subscription> = {}): Subscription {
  return {
    id: crypto.randomUUID(),
    status: 'active',
    plan: samplePlan('starter', 900),
    currency: 'EUR',
    amountCents: 900,
    quantity: 1,
    trialEndsAt: null,
    currentPeriodStart: new Date('2040-03-01T12:00:00Z'),
    currentPeriodEnd: new Date('2040-04-01T12:00:00Z'),
    cancelAtPeriodEnd: false,
    cancelAt: null,
    ...changes,
  }
}

/** `{ acme: 'owner' }` is an account that owns the tenant acme. */
export function sampleAccount(roles: Record<string, BuiltInRole>): Account {
  return {
    user: {
      id: crypto.randomUUID(),
      name: 'Test User',
      email: 'user@example.test',
      locale: 'en',
      timezone: null,
      emailVerifiedAt: null,
      isPlatformAdmin: false,
      platformRole: null,
      hasPassword: true,
      createdAt: new Date(),
    },
    tenants: Object.entries(roles).map(([slug, role]) => ({
      id: crypto.randomUUID(),
      name: slug,
      slug,
      logoUrl: null,
      formerSlugs: [],
      role,
      permissions: permissionsOfBuiltInRole(role),
      requiresSecondFactor: false,
      suspendedAt: null,
    })),
    hasSecondFactor: false,
    backOfficeRequiresSecondFactor: false,
    impersonation: null,
  }
}
