import { expect } from 'vitest'
import { client } from '../support/http.ts'
import { PASSWORD } from '../support/site.ts'

/** The first release let each spelling of a domain have an account, and took UK for a country. */
export async function spellings(site) {
  const emails = ['ute@bäckerei-lenz.test', 'ute@xn--bckerei-lenz-gcb.test']
  for (const [index, email] of emails.entries()) {
    const twin = client()
    await twin.post('/auth/register', {
      name: 'Ute',
      email,
      password: PASSWORD,
      tenant_name: `Lenz ${index}`,
    })
    await twin.patch('/tenant', { country: 'UK', vat_number: 'GB123456789' })
    site.watch(twin, '/auth/me', '/tenant')
  }

  return async () => {
    for (const email of emails) {
      const { user } = await client().post('/auth/login', { email, password: PASSWORD })
      expect(user.email).toBe(email)
    }
  }
}
