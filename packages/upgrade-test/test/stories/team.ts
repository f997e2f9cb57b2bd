import { expect } from 'vitest'

export async function team(site) {
  const owner = await site.signUp('team')
  await site.subscribe(owner, 'pro')
  await owner.patch('/tenant', { legal_name: 'Menuiserie Générale', city: 'Lyon', country: 'FR' })
  const at = (path) => owner.tenant + path
  const role = await owner.post(at('/team/roles'), {
    name: 'Reader',
    permissions: ['support_tickets.view'],
  })
  async function invite(handle) {
    const email = `${handle}@example.test`
    await owner.post(at('/team/invitations'), { email, role_id: role.id })
    return site.inbox.tokenFor(email, 'invitations')
  }
  const member = await site.signUp('reader', { invitation_token: await invite('reader') })
  const pending = await invite('latecomer')

  const team = ['members', 'roles', 'invitations', 'stats'].map((list) => at(`/team/${list}`))
  site.watch(owner, '/tenant', '/tenants', at('/audit-log'), at('/subscription'), ...team)
  site.watch(member, '/auth/me', `/invitations/${pending}`)

  return async () => {
    expect(await member.get(at('/support-tickets'))).toEqual([])
    await expect(member.get(at('/invoices'))).rejects.toThrow('403')
    await site.signUp('latecomer', { invitation_token: pending })
    expect(await owner.get(at('/team/members'))).toHaveLength(3)
  }
}
