export * from './link-sign-in.ts'
