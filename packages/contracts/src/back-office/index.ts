export * from './jobs.ts'
export * from './metrics.ts'
export * from './tenants.ts'
export * from './users.ts'
