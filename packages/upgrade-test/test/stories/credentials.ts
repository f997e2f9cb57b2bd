import { expect } from 'vitest'
import { client } from '../support/http.ts'
import { PASSWORD } from '../support/site.ts'

export async function password(site) {
  const user = await site.signUp('password')
  await user.patch('/auth/me', { locale: 'fr', timezone: 'Europe/Paris' })
  site.watch(user, '/auth/me', '/auth/sessions')
  const signIn = (password) => client().post('/auth/login', { email: user.email, password })

  return async () => {
    expect((await user.get('/auth/me')).user.id).toBe(user.id)
    expect((await signIn(PASSWORD)).user.id).toBe(user.id)
    await expect(signIn('another phrase')).rejects.toThrow('INVALID_CREDENTIALS')
  }
}

export async function apiTokens(site) {
  const { id, email } = await site.signUp('tokens')
  const tokens = await client().post('/auth/token', { email, password: PASSWORD })
  const userOf = async ({ access_token }) => (await client(access_token).get('/auth/me')).user.id

  return async () => {
    expect(await userOf(tokens)).toBe(id)
    const next = await client().post('/auth/refresh', { refresh_token: tokens.refresh_token })
    expect(await userOf(next)).toBe(id)
  }
}

export async function apiKey(site) {
  const owner = await site.signUp('key')
  const { token } = await owner.post(`${owner.tenant}/api-keys`, {
    name: 'Reports',
    permissions: ['support_tickets.view'],
  })
  site.watch(owner, `${owner.tenant}/api-keys`)

  return async () => {
    const tickets = `${owner.tenant}/support-tickets`
    expect(await client(token).get(tickets)).toEqual([])
    await expect(client(token).post(tickets, { title: 'No', priority: 1 })).rejects.toThrow('403')
  }
}

export async function mailedLinks(site) {
  const { id, email } = await site.signUp('links')
  await client().post('/auth/link', { email })
  await client().post('/auth/password/forgot', { email })
  const magic = await site.inbox.tokenFor(email, 'auth/link')
  const reset = await site.inbox.tokenFor(email, 'reset-password')

  return async () => {
    expect((await client().post('/auth/link/sign-in', { token: magic })).user.id).toBe(id)
    const password = 'a phrase from after the upgrade'
    await client().post('/auth/password/reset', { token: reset, password })
    expect((await client().post('/auth/login', { email, password })).user.id).toBe(id)
  }
}
