import { randomUUID } from 'node:crypto'
import { admins, app, grantFeature } from '#testing'

const writes = ['createScimToken', 'revokeScimToken', 'mapScimGroup']

export const allowedRoles = Object.fromEntries(
  ['listScimTokens', 'listScimGroups', ...writes].map((name) => [name, admins]),
)

export const needs = Object.fromEntries(writes.map((name) => [name, 'freshSignIn']))

export const rows = {
  scimTokenId: ({ id, ownerId }) =>
    app.system.scimToken.create({
      data: { tenantId: id, makerId: ownerId, tokenHash: randomUUID(), hint: 'abcd' },
    }),
  scimGroupId: ({ id }) =>
    app.system.scimGroup.create({
      data: { tenantId: id, displayName: 'Group', nameKey: randomUUID() },
    }),
}

export const bodies = {
  createScimToken: (tenant) => grantFeature(tenant, 'sso').then(() => ({})),
  mapScimGroup: () => ({ role_id: null }),
}
