import { expect } from 'vitest'
import { client } from '../support/http.ts'
import { securityKey } from './passkeys.key.ts'

export default { 'a passkey still works': passkey }

async function passkey(site) {
  const user = await site.signUp('passkey')
  const key = securityKey()
  const { options } = await user.post('/auth/passkeys/options')
  await user.post('/auth/passkeys', { name: 'Laptop', credential: key.create(options) })
  site.watch(user, '/auth/passkeys')

  return async () => {
    const visitor = client()
    const { options } = await visitor.post('/auth/passkeys/sign-in/options')
    const account = await visitor.post('/auth/passkeys/sign-in', { credential: key.get(options) })
    expect(account.user.id).toBe(user.id)
  }
}
