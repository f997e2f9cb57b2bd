import type { User } from '@repo/contracts'
import type { Extension } from '~/common/extensions'

/** A feature's `sign-in-method.ts`: a button under the password form of the login page. */
export type SignInMethod = Extension<{ remember: boolean }>

/**
 * A feature's `reauthentication-method.ts`: a button in the re-authentication prompt. A method
 * that opens another tab ends at `returnTo`.
 */
export type ReauthenticationMethod = Extension<{ user: User; returnTo: string }>

/** A feature's `security-section.ts`: a section of the account's security page. */
export type SecuritySection = Extension<object>
