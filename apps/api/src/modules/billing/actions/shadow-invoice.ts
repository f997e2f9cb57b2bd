import { Injectable } from '@nestjs/common'
import { Database, lock, SystemDatabase, type Transaction } from '#platform/database'
import { Handles } from '#platform/jobs'
import { Log } from '#platform/logging'
import { findDifferences } from '../domain/shadow.ts'
import { shadowInvoice, type InvoiceData } from '../dto/jobs.ts'
import { readShadowInvoice, whereSamePeriod } from '../queries/read-shadow-invoice.ts'

/** Notes for platform admins where Stripe billed otherwise than we would have. It changes no invoice. */
@Handles(shadowInvoice)
@Injectable()
export class ShadowInvoice {
  constructor(
    private readonly db: Database,
    private readonly system: SystemDatabase,
    private readonly log: Log,
  ) {}

  run({ invoiceId }: InvoiceData): Promise<void> {
    return this.system.transaction(async (tx) => {
      const { tenantId, lines } = await tx.invoice.findUniqueOrThrow({
        where: { id: invoiceId },
        include: { lines: true },
      })
      await lock(tx, `shadow:${tenantId}`)
      // An invoice for missed usage makes up for the one that fell short.
      const related = await this.db.readTenant(tenantId, (own) =>
        own.invoiceLine.findMany({ where: { OR: lines.map(whereSamePeriod) } }),
      )
      for (const id of new Set([invoiceId, ...related.map((line) => line.invoiceId)]))
        await this.compare(tx, tenantId, id)
    })
  }

  private async compare(tx: Transaction, tenantId: string, invoiceId: string): Promise<void> {
    const differences = findDifferences(
      await this.db.readTenant(tenantId, (own) => readShadowInvoice(own, invoiceId)),
    )
    await tx.invoiceDifference.deleteMany({ where: { invoiceId } })
    if (differences.length === 0) return
    this.log.warn({ invoice_id: invoiceId }, 'An invoice differs from our own calculation')
    await tx.invoiceDifference.createMany({
      data: differences.map(({ linePosition, expected, billed }) => ({
        invoiceId,
        linePosition,
        expectedCents: expected.cents,
        billedCents: billed.cents,
      })),
    })
  }
}
