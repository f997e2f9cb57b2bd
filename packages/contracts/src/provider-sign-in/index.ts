export * from './provider-sign-in.ts'
