import { routes, type ResetMfaData, type UpdateAdminUserData } from '@repo/contracts'
import type * as z from 'zod'
import { useApi } from '~/common/api/use-api'

export function useAdminUsersApi() {
  const api = useApi()
  return {
    listUsers: (query: z.input<typeof routes.listAdminUsers.query>) =>
      api(routes.listAdminUsers, { query }),
    resetMfa: (userId: string, body: ResetMfaData) =>
      api(routes.resetMfa, { params: { userId }, body }),
    updateUser: (userId: string, body: UpdateAdminUserData) =>
      api(routes.updateAdminUser, { params: { userId }, body }),
  }
}
