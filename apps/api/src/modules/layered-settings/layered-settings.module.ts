import { Module } from '@nestjs/common'
import { ChangeSettings } from './actions/change-settings.ts'
import { SettingsController } from './http/settings.controller.ts'
import { GetSiteSettings } from './queries/get-site-settings.ts'
import { ReadSettings } from './queries/read-settings.ts'

@Module({
  controllers: [SettingsController],
  providers: [ChangeSettings, GetSiteSettings, ReadSettings],
  exports: [ChangeSettings, ReadSettings],
})
export class LayeredSettingsModule {}
