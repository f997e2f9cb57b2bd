export * from './overrides.ts'
export * from './usage.ts'
