export * from './connection.ts'
export * from './domains.ts'
export * from './sign-in.ts'
