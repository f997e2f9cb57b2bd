import { expect } from 'vitest'
import { browser, client } from '../support/http.ts'
import { origin } from '../support/stack.ts'

export async function provider(site) {
  const email = 'provider@example.test'
  const { user, account } = await signInAtProvider(email)
  const linked = await user.get('/auth/provider-accounts')
  site.watch(user, '/auth/provider-accounts')

  return async () => {
    expect((await signInAtProvider(email)).account.user.id).toBe(account.user.id)
    // An account that was not recognised would be linked a second time.
    expect(await user.get('/auth/provider-accounts')).toMatchObject(linked)
  }
}

/** At the local stack's provider, whose one page is a form. */
async function signInAtProvider(email) {
  const user = client()
  const open = browser()
  let { url } = await user.post('/auth/providers/start', { provider: 'oidc' })
  for (let step = 0; step < 5 && !url.startsWith(origin); step++) {
    const form = { method: 'POST', body: new URLSearchParams({ email, verified: 'on' }) }
    const { headers } = await open(url, url.includes('/interaction/') ? form : {})
    url = new URL(headers.get('location'), url).href
  }
  const account = await user.post('/auth/providers/sign-in', { callback: new URL(url).search })
  return { user, account }
}
