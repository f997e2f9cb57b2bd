import { once } from 'node:events'
import type { Server } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Config } from '#platform/config'

const NOTICE_MS = 1000
const SWEEP_MS = 250

/** Stops listening, and resolves once every request has its answer. None is turned away. */
export async function drainRequests(server: Server, config: Config): Promise<void> {
  // A proxy may not repeat a POST that it sent just as we hung up. So for a moment we serve on,
  // and each answer tells it not to use that connection again.
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'))
  if (!config.isLocal) await sleep(NOTICE_MS)

  // A request that began before the notice leaves its connection open, and `close` would wait.
  const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MS)
  server.emit('draining')
  await once(server.close(), 'close')
  clearInterval(sweep)
}
