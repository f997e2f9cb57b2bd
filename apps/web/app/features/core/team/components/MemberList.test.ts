import { mountSuspended } from '@nuxt/test-utils/runtime'
import { permissions, permissionsOfBuiltInRole } from '@repo/contracts'
import { flushPromises } from '@vue/test-utils'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useSession } from '~/features/foundation/auth'
import { sampleAccount } from '~~/test/samples'
import { useTeamApi } from '../api/use-team-api'
import MemberList from './MemberList.vue'

vi.mock('../api/use-team-api')

const roles = ['owner', 'admin', 'member'].map((name) => ({
  ...{ id: name, name, isBuiltIn: true },
  permissions: permissionsOfBuiltInRole(name),
}))

test.each([
  ['everything', 'a member', ['Role of Pat', 'Transfer ownership to Pat', 'Remove Pat']],
  ['team.remove', 'a member', ['Remove Pat']],
  ['roles.manage', 'a member', ['Role of Pat']],
  ['team.manage', 'a member', ['Role of Pat']],
  ['billing.view', 'a member', []],
  ['team.remove', 'an admin', []],
  ['roles.manage', 'an admin', []],
  ['everything', 'the owner', []],
  ['everything', 'themselves, an admin', ['Leave']],
  ['everything', 'themselves, the owner', []],
])('a member who also holds %s sees, beside %s, the actions %j', async (held, who, actions) => {
  const account = sampleAccount({ acme: 'member' })
  account.tenants[0].permissions =
    held === 'everything' ? permissions : [...permissionsOfBuiltInRole('member'), held]
  useSession().begin(account)
  const member = {
    id: who.includes('themselves') ? account.user.id : 'u1',
    ...{ name: 'Pat', email: 'pat@example.test', joinedAt: new Date() },
    role: roles.find(({ name }) => who.endsWith(name)),
  }
  vi.mocked(useTeamApi).mockReturnValue({
    listRoles: async () => roles,
    listMembers: async () => ({
      data: [member],
      meta: { currentPage: 1, lastPage: 1, perPage: 25, total: 1 },
    }),
  })

  const list = await mountSuspended(MemberList, { route: '/en/acme/team' })
  onTestFinished(() => list.unmount())
  await flushPromises()

  expect(list.text()).toContain('pat@example.test')
  expect(
    list.findAll('li button').map((one) => one.attributes('aria-label') ?? one.text()),
  ).toEqual(actions)
})
