import { z } from 'zod'
import { readParams } from '../api/params.ts'
import { PAYING_CARD } from '../cards.ts'
import type { ById, Routes } from '../simulation.ts'
import { paySession } from './pay.ts'
import { sessionTable } from './session.ts'

const payParams = z.strictObject({
  card: z.coerce.string().default(PAYING_CARD),
  bank_debit: z.enum(['clears', 'bounces']).optional(),
  promotion_code: z.string().optional(),
  country: z.string().optional(),
  vat_number: z.string().optional(),
})

export const checkoutControls: Routes = (app, sim) => {
  app.post<ById>('/checkout/:id/pay', (request) => {
    const typed = readParams(request, payParams)
    const session = sim.store.get(sessionTable, request.params.id)
    paySession(sim, session, typed)
    return { customer: session.customer, subscription: session.subscription }
  })
}
