export * from './notifications.ts'
export * from './stream.ts'
