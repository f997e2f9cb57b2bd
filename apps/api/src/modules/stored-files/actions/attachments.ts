import { Injectable } from '@nestjs/common'
import type { StoredFile } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { lock, type Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { HearsEvents, type DomainEvent, type EventListener } from '#platform/events'
import { Jobs } from '#platform/jobs'
import type { Prisma } from '#prisma'
import { asStoredFile } from '../domain/files.ts'
import { collectBlobs } from '../dto/jobs.ts'
import type { HolderType } from '../infrastructure/holders.ts'

/** A row, and which of its lists of files, by the field of the body that sets it. */
export interface Holder {
  type: HolderType
  id: string
  field?: string
}

const whereHeld = ({ type, id, field = 'attachmentIds' }: Holder) => ({
  holderType: type,
  holderId: id,
  field,
})

/** The files of a row. They are deleted with it. */
@HearsEvents()
@Injectable()
export class Attachments implements EventListener {
  constructor(private readonly jobs: Jobs) {}

  async of(tx: Transaction, holder: Holder): Promise<StoredFile[]> {
    const files = await tx.tenantFile.findMany({
      where: whereHeld(holder),
      orderBy: { position: 'asc' },
    })
    return files.map(asStoredFile)
  }

  /** For a page of rows, in one statement. Gives a function from a row's id to its files. */
  async ofEach(
    tx: Transaction,
    { type, field = 'attachmentIds' }: Omit<Holder, 'id'>,
    rows: { id: string }[],
  ) {
    const where = { holderType: type, field, holderId: { in: rows.map(({ id }) => id) } }
    const files = await tx.tenantFile.findMany({ where, orderBy: { position: 'asc' } })
    const byHolder = Map.groupBy(files, ({ holderId }) => holderId)
    return (id: string) => (byHolder.get(id) ?? []).map(asStoredFile)
  }

  /**
   * Gives the row exactly these files, and deletes its others. Each is one that it has, or the
   * actor's own upload. `undefined` changes nothing.
   */
  async set(
    tx: Transaction,
    actor: Member,
    holder: Holder,
    wanted: string[] | string | null | undefined,
  ): Promise<StoredFile[]> {
    if (wanted === undefined) return this.of(tx, holder)
    const ids = [wanted ?? []].flat()
    await lock(tx, `files:${holder.id}`)
    const held = whereHeld(holder)
    for (const [position, id] of ids.entries()) {
      const { count } = await tx.tenantFile.updateMany({
        where: { id, OR: [held, { holderId: null, uploaderId: actor.userId }] },
        data: { ...held, position },
      })
      if (count === 0) throw new InvalidInput(held.field, 'validation.unknownFile')
    }
    await this.delete(tx, { ...held, id: { notIn: ids } })
    return this.of(tx, holder)
  }

  async hear(tx: Transaction, { name, tenantId, payload }: DomainEvent): Promise<void> {
    const [holderType, verb] = name.split('.')
    const { id } = payload as { id?: unknown }
    if (verb === 'deleted' && tenantId && typeof id === 'string' && /^[\da-f-]{36}$/.test(id)) {
      await this.delete(tx, { tenantId, holderType, holderId: id })
    }
  }

  /** The bytes go only once `tx` has committed. */
  async delete(tx: Transaction, where: Prisma.TenantFileWhereInput): Promise<void> {
    const ids = (await tx.tenantFile.findMany({ where, select: { id: true } })).map(({ id }) => id)
    if (ids.length === 0) return
    await tx.tenantFile.deleteMany({ where: { ...where, id: { in: ids } } })
    await this.jobs.enqueue(tx, collectBlobs, { ids })
  }
}
