export const SSO_PATH = '/api/sso'

/** Each tenant has its own, so that one tenant's provider is never handed what another's has issued. */
export function urlsOf(appUrl: string, tenantId: string) {
  const base = `${appUrl}${SSO_PATH}/${tenantId}`
  return {
    entityId: `${base}/saml/metadata`,
    acsUrl: `${base}/saml/acs`,
    redirectUri: `${base}/oidc/callback`,
  }
}
export type Urls = ReturnType<typeof urlsOf>
