import { SsoProblem } from '../domain/problem.ts'
import { children, descendants, parseXml, textOf } from './xml.ts'

const REDIRECT = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect'

/** Among several identity providers, `entityId` says which. */
export async function readMetadata(xml: string, entityId: string | null | undefined) {
  const root = await parseXml(xml)
  const providers = [root, ...descendants(root, 'EntityDescriptor')].flatMap((entity) =>
    children(entity, 'IDPSSODescriptor')
      .slice(0, 1)
      .map((role) => ({ role, id: entity.getAttribute('entityID') ?? '' })),
  )
  if (providers.length === 0) throw new SsoProblem('validation.sso.noProvider')
  const provider =
    providers.length === 1 ? providers[0] : providers.find(({ id }) => id === entityId)
  if (!provider)
    throw new SsoProblem('validation.sso.severalProviders', {
      ids: providers.map(({ id }) => id).join(', '),
    })

  const service = children(provider.role, 'SingleSignOnService').find(
    (one) => one.getAttribute('Binding') === REDIRECT,
  )
  if (!service) throw new SsoProblem('validation.sso.noRedirect')
  const keys = children(provider.role, 'KeyDescriptor').filter(
    (key) => key.getAttribute('use') !== 'encryption',
  )
  return {
    issuer: provider.id,
    signInUrl: service.getAttribute('Location') ?? '',
    // Any further certificates of a key are those of its authorities.
    certificates: keys.map((key) =>
      textOf(descendants(key, 'X509Certificate')[0]).replace(/\s/g, ''),
    ),
  }
}
