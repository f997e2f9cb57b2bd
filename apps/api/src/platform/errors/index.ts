export { assertAllowed } from './assert-allowed.ts'
/** @public */
export { assertNotItself } from './assert-not-itself.ts'
export { InvalidInput, Refusal, ValidationFailed } from './refusal.ts'
export { StartupError } from './startup-error.ts'
