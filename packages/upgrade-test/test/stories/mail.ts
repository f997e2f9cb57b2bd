import { expect } from 'vitest'
import { client, eventually } from '../support/http.ts'
import { PASSWORD } from '../support/site.ts'

export async function queuedMail({ inbox, admin }) {
  const email = 'queued@example.test'
  const user = client()
  inbox.isDown = true
  await user.post('/auth/register', { name: 'Queued', email, password: PASSWORD })
  await eventually(async () => {
    expect(JSON.stringify(await admin.get('/admin/failed-jobs'))).toContain('deliver-mail')
  })
  expect(inbox.to(email)).toEqual([])

  return async () => {
    await user.post('/auth/email/verify', { token: await inbox.tokenFor(email, 'verify-email') })
    expect(inbox.to(email)).toHaveLength(1)
  }
}
