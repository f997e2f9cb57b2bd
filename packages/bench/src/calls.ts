import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'

/** The simulator runs in this process, so Node tells of each request that it gets. */
export function watchStripeCalls(only?: 'POST') {
  const paths: string[] = []
  const note = (message: unknown) => {
    const { url = '', method } = (message as { request: IncomingMessage }).request
    if (url.startsWith('/v1/') && (!only || method === only)) paths.push(url)
  }
  subscribe('http.server.request.start', note)
  return {
    stop() {
      unsubscribe('http.server.request.start', note)
      return paths
    },
  }
}

export async function post<Answer>(url: string, body: object, headers = {}): Promise<Answer> {
  const sent =
    body instanceof URLSearchParams
      ? { body, headers }
      : { body: JSON.stringify(body), headers: { ...headers, 'content-type': 'application/json' } }
  const response = await fetch(url, { method: 'POST', ...sent })
  if (!response.ok) throw new Error(`${url}: ${response.status} ${await response.text()}`)
  return (await response.json()) as Answer
}
