export { assertAllowed } from './assert-allowed.ts'
export { InvalidInput, Refusal } from './refusal.ts'
export { StartupError } from './startup-error.ts'
