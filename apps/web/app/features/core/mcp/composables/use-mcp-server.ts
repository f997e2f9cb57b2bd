import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useMcpApi } from '../api/use-mcp-api'

export function useMcpServer() {
  return useAuthenticatedAsyncData('mcp:server', useMcpApi().listTools, { isLive: false })
}
