export * from './totp.ts'
