import type { FastifyInstance } from 'fastify'
import type { Fault } from './api/fault.ts'
import type { Store } from './store.ts'
import type { Outbox } from './webhooks/outbox.ts'

export interface Simulation {
  url: string
  store: Store
  outbox: Outbox
  fault?: Fault
  /** No work falls due in real time before this. */
  nextDeadline: number
  /** The customers whose next deadline may have moved. */
  touched: Set<string>
}

/** Adds routes to the server; `server.ts` lists them all. */
export type Routes = (app: FastifyInstance, sim: Simulation) => void

export interface ById {
  Params: { id: string }
}
