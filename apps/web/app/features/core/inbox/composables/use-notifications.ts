import type { UserNotification } from '@repo/contracts'
import { useAction } from '~/common/composables/use-action'
import { useListQuery } from '~/common/composables/use-list-query'
import { useNotify } from '~/common/composables/use-notify'
import { useSession } from '~/features/foundation/auth'
import {
  useAuthenticatedAsyncData,
  useOnChange,
  useRefreshAuthenticatedData,
} from '~/features/foundation/tenant'
import { useInboxApi } from '../api/use-inbox-api'

const IN_THE_BELL = 6

/** They come from all the user's tenants, and show at once even while a form is being filled. */
function useFollowed<Data>(
  key: `inbox:${string}`,
  load: () => Promise<Data>,
  watch: Ref<unknown>[] = [],
) {
  const list = useAuthenticatedAsyncData(key, load, { watch, isLive: false })
  useOnChange((heard) => {
    if (heard === 'missed' || heard.topic === 'notification') void list.refresh()
  })
  return list
}

export function useUnread() {
  const api = useInboxApi()
  return useFollowed('inbox:unread', () =>
    api.list({ perPage: IN_THE_BELL, filter: { unread: 'true' } }),
  ).data
}

export function useAllNotifications() {
  const api = useInboxApi()
  const { page } = useListQuery()
  return { page, ...useFollowed('inbox:all', () => api.list({ page: page.value }), [page]) }
}

/** With no notification, marks them all. */
export function useMarkRead() {
  const api = useInboxApi()
  const refresh = useRefreshAuthenticatedData()
  const notify = useNotify()
  const { account } = useSession()

  return useAction(async (one?: UserNotification) => {
    if (one && (one.readAt || account.value?.impersonation)) return
    await (one ? api.read(one.id) : api.readAll().catch(notify.failure))
    await refresh('inbox:unread', 'inbox:all')
  })
}
