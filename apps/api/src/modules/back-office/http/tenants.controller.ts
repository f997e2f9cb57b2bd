import { Controller } from '@nestjs/common'
import { routes, type ListAdminTenantsFilters, type SuspendTenantData } from '@repo/contracts'
import { RestoreTenant, SetSuspension } from '#modules/tenancy'
import { Body, Locale, Param, Query, Route } from '#platform/http'
import { RereadTenant } from '../actions/reread-tenant.ts'
import { GetAdminTenant } from '../queries/get-admin-tenant.ts'
import { ListAdminTenants } from '../queries/list-admin-tenants.ts'

@Controller()
export class TenantsController {
  constructor(
    private readonly listTenants: ListAdminTenants,
    private readonly getTenant: GetAdminTenant,
    private readonly suspension: SetSuspension,
    private readonly rereadTenant: RereadTenant,
    private readonly restoreTenant: RestoreTenant,
  ) {}

  @Route(routes.listAdminTenants)
  list(@Query() filters: ListAdminTenantsFilters, @Locale() locale: string) {
    return this.listTenants.run(filters, locale)
  }

  @Route(routes.getAdminTenant)
  get(@Param('tenantId') id: string, @Locale() locale: string) {
    return this.getTenant.run(id, locale)
  }

  @Route(routes.suspendTenant)
  async suspend(
    @Param('tenantId') id: string,
    @Body() data: SuspendTenantData,
    @Locale() locale: string,
  ) {
    await this.suspension.suspend(id, data)
    return this.getTenant.run(id, locale)
  }

  @Route(routes.restoreTenant)
  async restore(@Param('tenantId') id: string, @Locale() locale: string) {
    await this.restoreTenant.run(id)
    return this.getTenant.run(id, locale)
  }

  @Route(routes.rereadTenant)
  async reread(@Param('tenantId') id: string) {
    await this.rereadTenant.run(id)
    return null
  }
}
