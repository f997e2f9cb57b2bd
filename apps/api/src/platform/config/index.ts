export { Config, loadConfig } from './config.ts'
export { appPath, codePath } from './paths.ts'
export type { Settings } from './settings.ts'
/** @public */
export * as kind from './kinds.ts'
