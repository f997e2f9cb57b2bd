import { OpenIdProvider, text, type Claims } from './open-id-provider.ts'

const HOSTS = [
  'login.microsoftonline.com',
  'login.microsoftonline.us',
  'login.partner.microsoftonline.cn',
]

export const isEntra = (issuer: string) => HOSTS.includes(new URL(issuer).hostname)

/** Microsoft Entra ID, whose `email` claim is whatever a directory's admin has typed. */
export class EntraProvider extends OpenIdProvider {
  /**
   * It sends no `email_verified`. Its optional claim `xms_edov` says that the user's directory has
   * proved that it owns the address's domain, or that Microsoft has checked the mailbox.
   */
  protected override verifiedEmail(claims: Claims): string | undefined {
    // Documented as a boolean, and also seen as a string.
    const isVerified = [true, 'true', '1'].some((yes) => yes === claims.xms_edov)
    return isVerified ? text(claims.email) : super.verifiedEmail(claims)
  }
}
