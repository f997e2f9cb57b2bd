/** @public */
export { audit } from './actions/audit.ts'
export { forgetAddress } from './actions/forget-address.ts'
export { leaveNotesToTenants } from './actions/leave-notes-to-tenants.ts'
export { AuditModule } from './audit.module.ts'
export { changed } from './domain/details.ts'
export { ImpersonationInterceptor } from './http/impersonation.interceptor.ts'
export { entriesOfUser } from './queries/entries-of-user.ts'
