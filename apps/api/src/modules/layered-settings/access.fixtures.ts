import { admins, everyone } from '#testing'

export const allowedRoles = {
  getTenantSettings: [...everyone, 'custom'],
  updateTenantSettings: admins,
}

export const publicRoutes = ['getSiteSettings']
