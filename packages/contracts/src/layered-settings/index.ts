export * from './declared-settings.ts'
export * from './settings.ts'
