import { Controller } from '@nestjs/common'
import { routes, type SettingValues } from '@repo/contracts'
import type { SignedInUser } from '#modules/identity'
import type { Member } from '#modules/tenancy'
import { Actor, Body, Locale, Route } from '#platform/http'
import { ChangeSettings } from '../actions/change-settings.ts'
import { GetSiteSettings } from '../queries/get-site-settings.ts'
import { ReadSettings } from '../queries/read-settings.ts'

@Controller()
export class SettingsController {
  constructor(
    private readonly read: ReadSettings,
    private readonly change: ChangeSettings,
    private readonly site: GetSiteSettings,
  ) {}

  @Route(routes.getOwnSettings)
  own(@Actor() { userId, membership }: SignedInUser) {
    return this.read.run('user', { userId, tenantId: membership?.tenantId })
  }

  @Route(routes.updateOwnSettings)
  async changeOwn(@Actor() actor: SignedInUser, @Body() changes: SettingValues) {
    await this.change.ofUser(actor.userId, changes)
    return this.own(actor)
  }

  @Route(routes.getTenantSettings)
  tenant(@Actor() { tenantId }: Member) {
    return this.read.run('tenant', { tenantId })
  }

  @Route(routes.updateTenantSettings)
  async changeTenant(@Actor() actor: Member, @Body() changes: SettingValues) {
    await this.change.ofTenant(actor.tenantId, changes)
    return this.tenant(actor)
  }

  @Route(routes.getPlatformSettings)
  platform() {
    return this.read.run('platform', {})
  }

  @Route(routes.updatePlatformSettings)
  async changePlatform(@Body() changes: SettingValues) {
    await this.change.ofPlatform(changes)
    return this.platform()
  }

  @Route(routes.getSiteSettings)
  forVisitors(@Locale() locale: string) {
    return this.site.run(locale)
  }
}
