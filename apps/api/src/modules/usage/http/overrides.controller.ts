import { Controller } from '@nestjs/common'
import { routes, type OverrideEntitlementData } from '@repo/contracts'
import { Body, Param, Route } from '#platform/http'
import { OverrideEntitlement } from '../actions/override-entitlement.ts'

@Controller()
export class OverridesController {
  constructor(private readonly override: OverrideEntitlement) {}

  @Route(routes.overrideEntitlement)
  set(
    @Param('tenantId') tenantId: string,
    @Param('code') code: string,
    @Body() data: OverrideEntitlementData,
  ) {
    return this.override.set(tenantId, code, data)
  }

  @Route(routes.endEntitlementOverride)
  end(@Param('tenantId') tenantId: string, @Param('code') code: string) {
    return this.override.end(tenantId, code)
  }
}
