import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Handles, Jobs } from '#platform/jobs'
import { reconcileAccount, reconcileAll, updateCustomer } from '../dto/jobs.ts'
import { accountsToReconcile } from '../queries/accounts-to-reconcile.ts'
import { ReconcileAccount } from './reconcile-account.ts'

export interface Reconciliation {
  accounts: number
  changes: number
  failures: { tenantId: string; error: unknown }[]
}

/** Finds what no webhook told us. */
@Handles(reconcileAll)
@Injectable()
export class Reconcile {
  constructor(
    private readonly system: SystemDatabase,
    private readonly jobs: Jobs,
    private readonly reconcileAccount: ReconcileAccount,
  ) {}

  /** Nightly: a job for each account, so that workers share them and each is retried alone. */
  async run(): Promise<void> {
    for (const stripeCustomerId of await accountsToReconcile(this.system.client)) {
      await this.jobs.enqueue(this.system.client, reconcileAccount, { stripeCustomerId })
    }

    // The first release stored VAT numbers and sent none. A customer who is gone is tried again each night.
    const unsent = await this.system.client.billingAccount.findMany({
      where: { sentVatNumber: null, tenant: { vatNumber: { not: null }, deletedAt: null } },
      select: { tenantId: true },
    })
    for (const tenant of unsent) await this.jobs.enqueue(this.system.client, updateCustomer, tenant)
  }

  /** Every account, for someone who waits for the result. One account's failure does not stop the rest. */
  async now(): Promise<Reconciliation> {
    const result: Reconciliation = { accounts: 0, changes: 0, failures: [] }
    for (const { tenantId, stripeCustomerId } of await this.accounts()) {
      try {
        result.changes += (await this.reconcileAccount.run({ stripeCustomerId })).changes
        result.accounts++
      } catch (error) {
        result.failures.push({ tenantId, error })
      }
    }
    return result
  }

  private accounts() {
    return this.system.client.billingAccount.findMany({
      select: { tenantId: true, stripeCustomerId: true },
    })
  }
}
