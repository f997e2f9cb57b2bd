import { Injectable } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import { camelCase, events, type CamelCase, type EventName } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import type { Transaction } from '#platform/database'

type WithModel<Name> = Name extends `${infer About}.deleted`
  ? CamelCase<About> extends keyof Transaction
    ? About
    : never
  : never

/** What can take files: anything with a `.deleted` event and a model of the same name, such as `project_note`. */
export type HolderType = WithModel<EventName>

interface Table {
  findMany(query: {
    where: { id: { in: string[] } }
    select: { id: true }
  }): Promise<{ id: string }[]>
}

export function tableOf(tx: Transaction, type: string): Table | undefined {
  return (tx as unknown as Partial<Record<string, Table>>)[camelCase(type)]
}

export interface FileGuard {
  mayRead(tx: Transaction, actor: Member, holderId: string): Promise<boolean>
}

/**
 * Marks the `FileGuard` of a holder whose rows are not all open to everyone with the permission.
 * @public
 */
export const GuardsFiles = DiscoveryService.createDecorator<HolderType>()

@Injectable()
export class Holders {
  constructor(private readonly discovery: DiscoveryService) {}

  /** It takes the permission of the holder's events, and the row must still exist. */
  async mayRead(tx: Transaction, actor: Member, type: string, id: string): Promise<boolean> {
    const name = `${type}.deleted`
    const permission = name in events ? events[name as EventName].permission : 'platform'
    if (permission === 'platform' || (permission !== 'member' && !actor.can(permission)))
      return false
    const rows = await tableOf(tx, type)?.findMany({
      where: { id: { in: [id] } },
      select: { id: true },
    })
    if (!rows?.length) return false

    const guard = this.discovery
      .getProviders({ metadataKey: GuardsFiles.KEY })
      .find((provider) => this.discovery.getMetadataByDecorator(GuardsFiles, provider) === type)
    return (guard?.instance as FileGuard | undefined)?.mayRead(tx, actor, id) ?? true
  }
}
