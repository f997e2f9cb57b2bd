import { roleRules, type Role } from '@repo/contracts'
import { useAuthenticatedAsyncData, useRules } from '~/features/foundation/tenant'
import { useTeamApi } from '../api/use-team-api'
import { factsOf } from '../role-facts'

export function useRoles() {
  const api = useTeamApi()
  const may = useRules(roleRules)
  const { data, error, refresh } = useAuthenticatedAsyncData('team:roles', api.listRoles)

  const isGrantable = (role: Role) => may('grant', factsOf(role))

  return { roles: data, grantable: computed(() => data.value?.filter(isGrantable)), error, refresh }
}
