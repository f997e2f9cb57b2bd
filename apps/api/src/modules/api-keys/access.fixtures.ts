import { admins } from '#testing'

export const allowedRoles = {
  listApiKeys: admins,
  createApiKey: admins,
  revokeApiKey: admins,
}
