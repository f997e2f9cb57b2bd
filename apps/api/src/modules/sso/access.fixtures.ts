import { randomUUID } from 'node:crypto'
import { admins, app, grantFeature } from '#testing'

const writes = [
  'addEmailDomain',
  'verifyEmailDomain',
  'updateEmailDomain',
  'removeEmailDomain',
  'connectSaml',
  'connectOidc',
  'updateSso',
  'disconnectSso',
  'testSso',
]

export const allowedRoles = Object.fromEntries(
  ['listEmailDomains', 'getSso', ...writes].map((name) => [name, admins]),
)

export const needs = Object.fromEntries(writes.map((name) => [name, 'freshSignIn']))

export const publicRoutes = ['startSsoSignIn', 'signInWithSso']

export const rows = {
  domainId: ({ id }) =>
    app.system.emailDomain.create({
      data: { tenantId: id, domain: `${randomUUID()}.test`, token: 'token' },
    }),
}

const entitled = (tenant) => grantFeature(tenant, 'sso').then(() => ({}))

export const bodies = { addEmailDomain: entitled, connectSaml: entitled, connectOidc: entitled }
