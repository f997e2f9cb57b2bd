import { Controller } from '@nestjs/common'
import {
  routes,
  type AddCurrenciesData,
  type CreateCurrencyData,
  type UpdateCurrencyData,
} from '@repo/contracts'
import { Body, Param, Route } from '#platform/http'
import { AddCurrencies } from '../actions/add-currencies.ts'
import { CreateCurrency } from '../actions/create-currency.ts'
import { DeleteCurrency } from '../actions/delete-currency.ts'
import { UpdateCurrency } from '../actions/update-currency.ts'
import { GetAdminCurrency } from '../queries/get-admin-currency.ts'
import { ListAddableCurrencies } from '../queries/list-addable-currencies.ts'
import { ListAdminCurrencies } from '../queries/list-admin-currencies.ts'

@Controller()
export class CurrenciesController {
  constructor(
    private readonly listAdminCurrencies: ListAdminCurrencies,
    private readonly listAddableCurrencies: ListAddableCurrencies,
    private readonly createCurrency: CreateCurrency,
    private readonly addCurrencies: AddCurrencies,
    private readonly updateCurrency: UpdateCurrency,
    private readonly deleteCurrency: DeleteCurrency,
    private readonly getAdminCurrency: GetAdminCurrency,
  ) {}

  @Route(routes.listAdminCurrencies)
  list() {
    return this.listAdminCurrencies.run()
  }

  @Route(routes.listAddableCurrencies)
  listAddable() {
    return this.listAddableCurrencies.run()
  }

  @Route(routes.getAdminCurrency)
  get(@Param('code') code: string) {
    return this.getAdminCurrency.run(code.toUpperCase())
  }

  @Route(routes.createCurrency)
  create(@Body() data: CreateCurrencyData) {
    return this.createCurrency.run(data)
  }

  @Route(routes.addCurrencies)
  add(@Body() data: AddCurrenciesData) {
    return this.addCurrencies.run(data)
  }

  @Route(routes.updateCurrency)
  update(@Param('code') code: string, @Body() data: UpdateCurrencyData) {
    return this.updateCurrency.run(code.toUpperCase(), data)
  }

  @Route(routes.deleteCurrency)
  delete(@Param('code') code: string) {
    return this.deleteCurrency.run(code.toUpperCase())
  }
}
