export { assertAllowed } from './assert-allowed.ts'
export { InvalidInput, Refusal, ValidationFailed } from './refusal.ts'
export { StartupError } from './startup-error.ts'
