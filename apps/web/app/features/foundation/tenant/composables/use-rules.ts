import type { Rules } from '@repo/contracts'
import { useSession } from '~/features/foundation/auth'
import { useCurrentTenant } from './use-current-tenant'

/** Asks the rules that the API enforces, as the user in the page's tenant: `may('remove', member)`. */
export function useRules<Row, Action extends string>(rules: Rules<Row, Action>) {
  const { account } = useSession()
  const { can } = useCurrentTenant()
  const ability = computed(() => rules.for({ userId: account.value?.user.id ?? '', can }))

  return (action: Action, row: Row) => ability.value.may(action, row)
}
