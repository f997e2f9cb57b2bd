import { vi } from 'vitest'
import { origin, ports } from './stack.ts'

export const eventually = (check) => vi.waitFor(check, { timeout: 120_000, interval: 250 })

/** A `fetch` that keeps cookies, and follows no redirect. */
export function browser() {
  const cookies = new Map()
  return async (url, { headers, ...options } = {}) => {
    const cookie = [...cookies.values()].join('; ')
    const response = await fetch(url, {
      ...options,
      headers: { cookie, ...headers },
      redirect: 'manual',
    })
    for (const [pair] of response.headers.getSetCookie().map((line) => line.split(';'))) {
      cookies.set(pair.split('=')[0], pair)
    }
    return response
  }
}

/** A browser's calls to `/api/v1`, or with a token an API client's. Each gives `data`, or throws. */
export function client(token) {
  const open = browser()
  const identity = token ? { authorization: `Bearer ${token}` } : { origin }

  async function send(method, path, body) {
    const response = await open(`${origin}/api/v1${path}`, {
      method,
      headers: { ...identity, ...(body && { 'content-type': 'application/json' }) },
      body: JSON.stringify(body),
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`${response.status} for ${method} ${path}: ${text}`)
    return JSON.parse(text || '{}')
  }
  const calling = (method) => async (path, body) => (await send(method, path, body)).data

  return { open, send, get: calling('GET'), post: calling('POST'), patch: calling('PATCH') }
}

/** Calls one of the Stripe simulator's controls. */
export async function simulate(path, body = {}) {
  const url = `http://127.0.0.1:${ports.stripe}/_sim${path}`
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) })
  const text = await response.text()
  if (!response.ok) throw new Error(`${response.status} for ${url}: ${text}`)
  return JSON.parse(text || '{}')
}
