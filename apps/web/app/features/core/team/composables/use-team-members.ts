import { memberRules, type Page, type Role, type TeamMember } from '@repo/contracts'
import { useListQuery } from '~/common/composables/use-list-query'
import { useSession } from '~/features/foundation/auth'
import { useAuthenticatedAsyncData, useRules } from '~/features/foundation/tenant'
import { useTeamApi } from '../api/use-team-api'
import { factsOf } from '../role-facts'
import { useTeamStore } from '../stores/team'
import { useRoles } from './use-roles'

export interface ListedMember extends TeamMember {
  isSelf: boolean
  canBeRemoved: boolean
  canRoleBeChanged: boolean
  canBeMadeOwner: boolean
  canLeave: boolean
}

export function useTeamMembers() {
  const api = useTeamApi()
  const store = useTeamStore()
  const { account } = useSession()
  const may = useRules(memberRules)
  const { roles, grantable, ...ofRoles } = useRoles()
  const { page, search, query } = useListQuery()
  const { data, error, refresh } = useAuthenticatedAsyncData(
    'team:members',
    () => api.listMembers(query.value),
    { watch: [query] },
  )

  // Filled from `data`, not by the request, so that a late answer never reaches the store.
  watch(data, (members) => (store.members = members), { immediate: true, flush: 'sync' })

  function withActions(member: TeamMember, known: Role[]): ListedMember {
    // A role that was made after the roles were loaded is not among them.
    const role = known.find(({ id }) => id === member.role.id)
    const facts = role && { userId: member.id, role: factsOf(role) }
    const allows = (action: Parameters<typeof may>[0]) => facts !== undefined && may(action, facts)
    const isSelf = member.id === account.value?.user.id

    return {
      ...member,
      isSelf,
      canBeRemoved: allows('remove'),
      canRoleBeChanged: allows('changeRole') && Boolean(grantable.value?.length),
      canBeMadeOwner: allows('makeOwner'),
      canLeave: allows('leave'),
    }
  }

  const members = computed((): Page<ListedMember> | undefined => {
    const [list, known] = [store.members, roles.value]
    return list && known && { ...list, data: list.data.map((member) => withActions(member, known)) }
  })

  return {
    members,
    grantable,
    page,
    search,
    error: computed(() => error.value ?? ofRoles.error.value),
    refresh: () => Promise.all([refresh(), ofRoles.refresh()]),
  }
}
