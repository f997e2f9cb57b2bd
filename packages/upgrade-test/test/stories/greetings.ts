import { expect } from 'vitest'
import { eventually } from '../support/http.ts'

export async function greetings(site) {
  const owner = await site.signUp('greeter')
  await site.subscribe(owner, 'pro')
  const [role] = (await owner.get(`${owner.tenant}/team/roles`)).filter(
    ({ name }) => name === 'member',
  )
  const read = (member) => member.post(`${owner.tenant}/greeting/read`)

  /** A new member has a greeting to read once the job has run. */
  async function joinAndRead(handle) {
    const email = `${handle}@example.test`
    await owner.post(`${owner.tenant}/team/invitations`, { email, role_id: role.id })
    const token = await site.inbox.tokenFor(email, 'invitations')
    const member = await site.signUp(handle, { invitation_token: token })
    await eventually(() => read(member))
    return member
  }
  const early = await joinAndRead('early')

  return async () => {
    await expect(read(early)).rejects.toThrow(/409[^]*No greeting is waiting \(en\)/)
    await joinAndRead('late')
    const log = await owner.get(`${owner.tenant}/audit-log?filter[action]=greeting.read`)
    expect(log).toHaveLength(2)
  }
}
