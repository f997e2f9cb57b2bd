import * as z from 'zod'
import { invalidRequest, resourceMissing } from '../api/errors.ts'
import { pageParams, paginate } from '../api/pagination.ts'
import { noParams, readParams, text } from '../api/params.ts'
import { openLiveAccount } from '../billing/account.ts'
import { addTaxId, taxIdsOf } from '../billing/tax-ids.ts'
import type { ById, Routes } from '../simulation.ts'

const taxIdParams = z.strictObject({ type: text(), value: text() })

export const taxIds: Routes = (app, sim) => {
  app.post<ById>('/customers/:id/tax_ids', (request) => {
    const { type, value } = readParams(request, taxIdParams)
    // Stripe knows each country's format. Here only the length of an EU number is checked.
    if (type === 'eu_vat' && !/^[A-Z]{2}[A-Z\d+*]{8,12}$/.test(value)) {
      throw invalidRequest(`Invalid value for ${type}.`, { code: 'tax_id_invalid', param: 'value' })
    }
    return addTaxId(openLiveAccount(sim, request.params.id), type, value)
  })

  app.get<ById>('/customers/:id/tax_ids', (request) => {
    const params = readParams(request, pageParams)
    const { id } = request.params
    return paginate(
      `/v1/customers/${id}/tax_ids`,
      taxIdsOf(openLiveAccount(sim, id)),
      params,
      () => true,
    )
  })

  app.delete<{ Params: { id: string; taxId: string } }>(
    '/customers/:id/tax_ids/:taxId',
    (request) => {
      readParams(request, noParams)
      const { id, taxId } = request.params
      const all = taxIdsOf(openLiveAccount(sim, id))
      const position = all.findIndex((one) => one.id === taxId)
      if (position < 0) throw resourceMissing('tax id', taxId)

      all.splice(position, 1)
      return { id: taxId, object: 'tax_id', deleted: true }
    },
  )
}
