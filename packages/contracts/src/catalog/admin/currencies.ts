import * as z from 'zod'
import { created, list, noContent, one } from '../../http/replies.ts'
import { defineRoute } from '../../http/route.ts'
import { currencyCode, line, optionalLine } from '../../validation/fields.ts'
import { currency } from '../public.ts'

export const adminCurrency = currency.extend({ isActive: z.boolean() })
export type AdminCurrency = z.output<typeof adminCurrency>

const fields = z.object({
  name: line(100),
  symbol: line(10),
  minorUnits: z.literal([0, 2, 3]),
  isActive: z.boolean().optional(),
})

export const listAdminCurrencies = defineRoute({
  method: 'GET',
  path: '/admin/currencies',
  summary: 'List the currencies, active or not',
  access: { admin: 'currencies.view' },
  response: list(adminCurrency),
})

export const listAddableCurrencies = defineRoute({
  method: 'GET',
  path: '/admin/currencies/catalog',
  summary: 'List the currencies of ISO 4217 that can still be added',
  access: { admin: 'currencies.view' },
  response: list(currency),
})

export const getAdminCurrency = defineRoute({
  method: 'GET',
  path: '/admin/currencies/:code',
  summary: 'Read a currency',
  access: { admin: 'currencies.view' },
  response: one(adminCurrency),
})

export const createCurrency = defineRoute({
  method: 'POST',
  path: '/admin/currencies',
  summary: 'Create a currency',
  access: { admin: 'currencies.create' },
  needs: 'inPerson',
  body: fields.extend({ code: currencyCode }),
  response: created(adminCurrency),
})
export type CreateCurrencyData = z.output<typeof createCurrency.body>

const codes = z.array(z.string())
const addedCurrencies = z.object({ created: codes, skippedExisting: codes, invalid: codes })
export type AddedCurrencies = z.output<typeof addedCurrencies>

export const addCurrencies = defineRoute({
  method: 'POST',
  path: '/admin/currencies/bulk',
  summary: 'Add currencies from ISO 4217 by their codes',
  access: { admin: 'currencies.create' },
  needs: 'inPerson',
  body: z.object({ codes: z.array(optionalLine(100).toUpperCase()).min(1).max(300) }),
  response: created(addedCurrencies),
})
export type AddCurrenciesData = z.output<typeof addCurrencies.body>

export const updateCurrency = defineRoute({
  method: 'PATCH',
  path: '/admin/currencies/:code',
  summary: 'Change a currency; with prices, not its minor units',
  access: { admin: 'currencies.update' },
  needs: 'inPerson',
  body: fields.partial(),
  response: one(adminCurrency),
  errors: ['IN_USE'],
})
export type UpdateCurrencyData = z.output<typeof updateCurrency.body>

export const deleteCurrency = defineRoute({
  method: 'DELETE',
  path: '/admin/currencies/:code',
  summary: 'Delete a currency that no price or subscription has',
  access: { admin: 'currencies.delete' },
  needs: 'inPerson',
  response: noContent(),
  errors: ['IN_USE'],
})
