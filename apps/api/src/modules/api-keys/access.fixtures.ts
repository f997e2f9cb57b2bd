import { admins } from '#testing'

export const allowedRoles = {
  listApiKeys: admins,
  createApiKey: admins,
  revokeApiKey: admins,
}

export const needs = {
  createApiKey: 'freshSignIn',
  revokeApiKey: 'inPerson',
}
