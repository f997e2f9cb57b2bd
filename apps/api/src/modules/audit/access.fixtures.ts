import { admins } from '#testing'

export const allowedRoles = {
  listAuditLog: admins,
  exportAuditLog: admins,
}
