import { CORE, MAX_RESULTS } from './protocol.ts'

const supported = (isIt: boolean) => ({ supported: isIt })

const attribute = (name: string, more: object = {}) => ({
  ...{ name, type: 'string', multiValued: false, required: false, caseExact: false },
  ...{ mutability: 'readWrite', returned: 'default', uniqueness: 'none', ...more },
})

const complex = (name: string, multiValued: boolean, subAttributes: object[]) =>
  attribute(name, { type: 'complex', multiValued, subAttributes })

const naming = { required: true, uniqueness: 'server' }

const attributes = {
  User: [
    attribute('userName', naming),
    attribute('displayName'),
    attribute('active', { type: 'boolean' }),
    complex(
      'name',
      false,
      ['formatted', 'givenName', 'familyName'].map((name) => attribute(name)),
    ),
    complex('emails', true, [
      attribute('value'),
      attribute('type'),
      attribute('primary', { type: 'boolean' }),
    ]),
  ],
  Group: [
    attribute('displayName', naming),
    complex('members', true, [attribute('value', { mutability: 'immutable' })]),
  ],
}

/** The three resources of RFC 7644, section 4. */
export function describeService(baseUrl: string) {
  const as = (resourceType: string, path: string) => ({
    schemas: [`${CORE}:${resourceType}`],
    meta: { resourceType, location: `${baseUrl}/${path}` },
  })
  const types = ['User', 'Group'] as const

  return {
    ServiceProviderConfig: {
      ...as('ServiceProviderConfig', 'ServiceProviderConfig'),
      patch: supported(true),
      bulk: { ...supported(false), maxOperations: 0, maxPayloadSize: 0 },
      filter: { ...supported(true), maxResults: MAX_RESULTS },
      changePassword: supported(false),
      sort: supported(false),
      etag: supported(false),
      authenticationSchemes: [
        {
          type: 'oauthbearertoken',
          name: 'Bearer token',
          description: 'A SCIM token.',
          primary: true,
        },
      ],
    },
    ResourceTypes: types.map((name) => ({
      ...as('ResourceType', `ResourceTypes/${name}`),
      id: name,
      name,
      endpoint: `/${name}s`,
      schema: `${CORE}:${name}`,
    })),
    Schemas: types.map((name) => ({
      ...as('Schema', `Schemas/${CORE}:${name}`),
      id: `${CORE}:${name}`,
      name,
      attributes: attributes[name],
    })),
  }
}
