export { ChangeSettings } from './actions/change-settings.ts'
export { resolveSetting } from './domain/resolve.ts'
export { LayeredSettingsModule } from './layered-settings.module.ts'
export { platformSetting } from './queries/platform-setting.ts'
/** @public */
export { ReadSettings } from './queries/read-settings.ts'
