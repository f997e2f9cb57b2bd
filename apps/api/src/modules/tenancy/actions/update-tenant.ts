import { Injectable } from '@nestjs/common'
import type { UpdateTenantData } from '@repo/contracts'
import { changed } from '#modules/audit'
import { Database, isUniqueViolation } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { Tenant } from '#prisma'
import type { Member } from '../domain/member.ts'
import { formerSlugsAfter, isReserved } from '../domain/slugs.ts'

@Injectable()
export class UpdateTenant {
  constructor(private readonly db: Database) {}

  run(actor: Member, { onboardingCompleted, ...data }: UpdateTenantData): Promise<Tenant> {
    const slugTaken = new InvalidInput('slug', 'validation.taken')
    return this.db.forTenant(actor.tenantId, async (tx) => {
      const tenant = await tx.tenant.findFirstOrThrow()
      const { slug = tenant.slug, preferredCurrency: code = tenant.preferredCurrency } = data
      if (slug !== tenant.slug && isReserved(slug)) throw slugTaken
      if (
        code !== tenant.preferredCurrency &&
        !(await tx.currency.count({ where: { code, isActive: true } }))
      ) {
        throw new InvalidInput('preferredCurrency', 'validation.unknownCurrency')
      }

      const { requiresSecondFactor = tenant.requiresSecondFactor } = data
      if (requiresSecondFactor !== tenant.requiresSecondFactor && actor.impersonation) {
        throw new Refusal('NOT_WHILE_IMPERSONATING')
      }
      // Else the actor would lock themselves out, or an API key would open the door.
      if (requiresSecondFactor !== tenant.requiresSecondFactor && !actor.signIn?.hasSecondFactor) {
        throw new InvalidInput('requiresSecondFactor', 'validation.secondFactorFirst')
      }

      const isFinishing = onboardingCompleted && !tenant.onboardingCompletedAt
      const updated = await tx.tenant
        .update({
          where: { id: tenant.id },
          data: {
            ...data,
            formerSlugs: formerSlugsAfter(tenant, slug),
            onboardingCompletedAt: isFinishing ? new Date() : undefined,
          },
        })
        .catch((error: unknown) => {
          throw isUniqueViolation(error) ? slugTaken : error
        })
      // After the update: an entry shares a lock on the tenant's row, and a new slug needs it alone.
      await emit(tx, 'tenant.updated', { ...changed(tenant, data), onboardingCompleted })
      return updated
    })
  }
}
