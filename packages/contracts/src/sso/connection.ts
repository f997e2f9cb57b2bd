import * as z from 'zod'
import { noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { clearable, id, line, text, timestamp } from '../validation/fields.ts'
import { reading, writing } from './shared.ts'

export const MAX_METADATA_LENGTH = 500_000

const attributeName = clearable(line(255))

export const ssoTest = z.object({
  testedAt: timestamp,
  /** Null if it passed. */
  problem: z.string().nullable(),
  person: z.object({ id: z.string(), email: z.string(), name: z.string() }).nullable(),
  /** All that the provider sent. */
  attributes: z.array(z.object({ name: z.string(), value: z.string() })),
})

export const ssoConnection = z.object({
  protocol: z.enum(['saml', 'oidc']),
  /** SAML's entity ID, or OIDC's issuer. */
  issuer: z.string(),
  signInUrl: z.string(),
  clientId: z.string().nullable(),
  certificates: z.array(z.object({ pem: z.string(), subject: z.string(), expiresAt: timestamp })),
  /** Null stands for the names that Entra, Okta and Google usually send. */
  idAttribute: z.string().nullable(),
  emailAttribute: z.string().nullable(),
  nameAttribute: z.string().nullable(),
  allowsJoining: z.boolean(),
  defaultRoleId: z.uuid(),
  isRequired: z.boolean(),
  hasPassedTest: z.boolean(),
  lastTest: ssoTest.nullable(),
})
export type SsoConnection = z.output<typeof ssoConnection>

export const ssoSetup = z.object({
  connection: ssoConnection.nullable(),
  /** What to enter at the provider. The entity ID is also the URL of our metadata. */
  entityId: z.string(),
  acsUrl: z.string(),
  redirectUri: z.string(),
  /** An OIDC provider to try it with, on the local stack only. */
  localProvider: z
    .object({ issuer: z.string(), clientId: z.string(), clientSecret: z.string() })
    .nullable(),
})
export type SsoSetup = z.output<typeof ssoSetup>

export const getSso = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/sso',
  summary: 'The single sign-on connection, and what to enter at the provider',
  ...reading,
  response: one(ssoSetup),
})

export const connectSaml = defineRoute({
  method: 'PUT',
  path: '/tenant/:tenantId/sso/saml',
  summary: 'Connect a SAML provider, from its metadata or by hand',
  ...writing,
  /** What is left out comes from the metadata, or stays as it is. */
  body: z
    .object({
      metadata: clearable(text(MAX_METADATA_LENGTH)),
      metadataUrl: clearable(line(2000)),
      entityId: clearable(line(1000)),
      signInUrl: clearable(line(2000)),
      /** One or more, with or without their PEM lines. */
      certificates: clearable(text(50_000)),
    })
    .partial(),
  response: one(ssoSetup),
  errors: ['FEATURE_NOT_ENTITLED', 'SSO_IS_REQUIRED'],
})
export type ConnectSamlData = z.output<typeof connectSaml.body>

export const connectOidc = defineRoute({
  method: 'PUT',
  path: '/tenant/:tenantId/sso/oidc',
  summary: 'Connect an OpenID Connect provider',
  ...writing,
  body: z.object({ issuer: line(2000), clientId: line(500), clientSecret: line(2000) }),
  response: one(ssoSetup),
  errors: ['FEATURE_NOT_ENTITLED', 'SSO_IS_REQUIRED'],
})
export type ConnectOidcData = z.output<typeof connectOidc.body>

export const updateSso = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/sso',
  summary: 'Map attributes, let people join, or require single sign-on',
  ...writing,
  body: z
    .object({
      idAttribute: attributeName,
      emailAttribute: attributeName,
      nameAttribute: attributeName,
      allowsJoining: z.boolean(),
      defaultRoleId: id,
      isRequired: z.boolean(),
    })
    .partial(),
  response: one(ssoSetup),
  errors: [
    'SSO_NOT_SET_UP',
    'SSO_NOT_TESTED',
    'FEATURE_NOT_ENTITLED',
    'CANNOT_ASSIGN_OWNER',
    'PERMISSION_NOT_HELD',
  ],
})
export type UpdateSsoData = z.output<typeof updateSso.body>

export const disconnectSso = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/sso',
  summary: 'Remove the connection, and end its sessions',
  ...writing,
  response: noContent(),
  errors: ['SSO_NOT_SET_UP'],
})

export const testSso = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/sso/test',
  summary: 'Get the provider’s URL for a test, which signs nobody in',
  ...writing,
  response: one(z.object({ url: z.string() })),
  errors: ['SSO_NOT_SET_UP'],
  noEvent: 'Its outcome is the event.',
})
