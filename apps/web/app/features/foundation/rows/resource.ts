import type { Permission, Rules } from '@repo/contracts'
import type { Extension } from '~/common/extensions'
import type { ResourceApi } from './api/use-resource-api'

export interface BaseRow {
  id: string
  createdAt: Date
  updatedAt: Date
}

/** What a child's routes need besides its own id, such as `{ ticketId }`. */
export type Parent = Record<string, string | undefined>

/** A feature's rows, as the shared composables need to know them. */
export interface Resource<Row extends BaseRow> {
  /** As in the URL of its pages: `support-tickets`. */
  name: string
  api: ResourceApi<Row>
  store: { find: (id: string) => Row | undefined; keep: (rows: Row[]) => void }
  /** Which rows someone with the permission may change. Without them, all. */
  rules?: Rules<NoInfer<Row>, 'change'>
}

/** A feature's `row-section.ts`: what it adds to the page of a row of another feature. */
export type RowSection = Extension<{
  of: string
  id: string
  can: (permission: Permission) => boolean
}>

export const listKey = (name: string, parent: Parent) =>
  `${name}:list:${Object.values(parent).join()}` as const

export const rowKey = (name: string, id: string) => `${name}:one:${id}` as const
