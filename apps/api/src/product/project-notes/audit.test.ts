import { expect, test } from 'vitest'
import {
  actingAsWithTenant,
  createRole,
  createTenantMember,
  createUserWithTenant,
  useApp,
} from '#testing'

useApp()

test('the audit log names and links a note, for those who may read notes and while it exists', async () => {
  const { user, tenant } = await createUserWithTenant()
  await createRole(tenant, 'Auditor', ['settings.view'])
  const [owner, auditor] = [user, await createTenantMember(tenant, 'Auditor')].map((one) =>
    actingAsWithTenant(one),
  )
  const { id } = (
    await owner.post('/tenant/{id}/project-notes', { title: 'Plans', body: 'Secret' })
  ).body.data
  const entry = async (reader) =>
    (await reader.get('/tenant/{id}/audit-log?filter[action]=project_note.created')).body.data[0]

  expect((await entry(owner)).target).toEqual({
    id,
    type: 'project_note',
    name: 'Plans',
    path: `/project-notes/${id}`,
  })
  expect((await entry(owner)).details).toEqual({})
  expect((await entry(auditor)).target).toMatchObject({ name: null, path: null })

  await owner.delete(`/tenant/{id}/project-notes/${id}`).expect(204)
  expect((await entry(owner)).target).toMatchObject({ name: 'Plans', path: null })
})
