import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { faultParams } from '../api/fault.ts'
import { setFault } from '../api/faults.ts'
import { readParams } from '../api/params.ts'
import { openAccount } from '../billing/account.ts'
import { walletOf } from '../billing/wallet.ts'
import { readCard } from '../cards.ts'
import { advance, advanceParams } from '../clocks/clocks.ts'
import type { Simulation } from '../simulation.ts'
import { addInterval, DAY, intervals } from '../time.ts'
import { flush, flushParams, modeParams } from '../webhooks/controls.ts'

/** Holds a typed number to the rule of the `/_sim` control. An empty field is one left out. */
const typed = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (value ? Number(value) : undefined), schema)

const customer = z.string()

const consoleForm = z.discriminatedUnion('intent', [
  z.object({ intent: z.literal('advance'), customer, days: typed(advanceParams.shape.days) }),
  z.object({ intent: z.enum(intervals), customer }),
  z.object({ intent: z.literal('card'), customer, card: z.string() }),
  z.object({ intent: z.literal('mode'), ...modeParams.shape }),
  z.object({
    intent: z.literal('flush'),
    order: flushParams.shape.order,
    times: typed(flushParams.shape.times),
  }),
  z.object({
    intent: z.literal('spoil'),
    status: typed(faultParams.shape.status),
    delay_ms: typed(faultParams.shape.delay_ms),
    count: typed(faultParams.shape.count),
  }),
  z.object({ intent: z.literal('mend') }),
])

/** Gives the name of what was done. */
export async function runControl(sim: Simulation, request: FastifyRequest): Promise<string> {
  const form = readParams(request, consoleForm)
  switch (form.intent) {
    case 'advance':
      advance(openAccount(sim, form.customer), form.days)
      break
    case 'card':
      walletOf(openAccount(sim, form.customer)).card = readCard(form.card)
      break
    case 'mode':
      sim.outbox.setMode(form.mode)
      break
    case 'flush':
      await flush(sim.outbox, form)
      break
    case 'spoil':
      setFault(sim, form)
      break
    case 'mend':
      setFault(sim, { count: 0 })
      break
    default: {
      const account = openAccount(sim, form.customer)
      advance(account, (addInterval(account.now, form.intent, 1) - account.now) / DAY)
      return 'advance'
    }
  }
  return form.intent
}
