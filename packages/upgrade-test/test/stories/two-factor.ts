import { URI } from 'otpauth'
import { expect } from 'vitest'
import { client } from '../support/http.ts'
import { PASSWORD } from '../support/site.ts'

export async function authenticator(site) {
  const user = await site.signUp('authenticator')
  const app = URI.parse((await user.post('/auth/totp/setup')).uri)
  const { recovery_codes } = await user.post('/auth/totp', { code: app.generate() })
  site.watch(user, '/auth/totp', '/auth/me')
  const signIn = (code) =>
    client().post('/auth/login', { email: user.email, password: PASSWORD, code })

  return async () => {
    await expect(signIn()).rejects.toThrow('SECOND_FACTOR_REQUIRED')
    // The next code, because a code works once and the upgrade may take under 30 seconds.
    const code = app.generate({ timestamp: Date.now() + 30_000 })
    expect((await signIn(code)).user.id).toBe(user.id)
    expect((await signIn(recovery_codes[0])).user.id).toBe(user.id)
  }
}
