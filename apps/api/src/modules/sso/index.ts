/** @public */
export { Directory } from './actions/directory.ts'
export { SsoModule } from './sso.module.ts'
