import { routes, type RouteInput } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useInboxApi() {
  const api = useApi()
  return {
    list: (query: RouteInput<typeof routes.listOwnNotifications>['query']) =>
      api(routes.listOwnNotifications, { query }),
    read: (notificationId: string) =>
      api(routes.readOwnNotification, { params: { notificationId } }),
    readAll: () => api(routes.readOwnNotifications),
  }
}
