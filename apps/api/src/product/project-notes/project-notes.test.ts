import { expect, test } from 'vitest'
import { actingAsWithTenant, createRole, createTenantMember, createUserWithTenant } from '#testing'
import { outcome, useApp, wrongFields } from '#testing'

useApp()

const LIST = '/tenant/{id}/project-notes'
const first = { title: 'First', body: ' First\r\n\ttext ' }
const second = { title: 'Second', body: 'Second text' }

async function newOwner() {
  return actingAsWithTenant((await createUserWithTenant()).user)
}

async function create(caller, fields) {
  return `${LIST}/${(await caller.post(LIST, fields).expect(201)).body.data.id}`
}

test('a project note is created, read, changed and deleted', async () => {
  const owner = await newOwner()

  const path = await create(owner, first)
  expect((await owner.get(path)).body.data).toEqual({
    ...first,
    attachments: [],
    id: expect.any(String),
    created_at: expect.stringMatching(/^\d{4}-.+Z$/),
    updated_at: expect.stringMatching(/^\d{4}-.+Z$/),
  })

  await owner.patch(path, second).expect(200)
  expect((await owner.get(path)).body.data).toMatchObject(second)

  await owner.delete(path).expect(204)
  expect(outcome(await owner.get(path))).toBe('404 NOT_FOUND')
})

test.each(Object.keys(first))('a change of %s leaves the rest as it was', async (field) => {
  const owner = await newOwner()
  const change = { [field]: second[field] }

  const { body } = await owner.patch(await create(owner, first), change).expect(200)

  expect(body.data).toMatchObject({ ...first, ...change })
})

test('an optional field can be emptied', async () => {
  const owner = await newOwner()
  const emptied = { body: null }

  const { body } = await owner.patch(await create(owner, first), emptied).expect(200)

  expect(body.data).toMatchObject(emptied)
})

test('what does not fit is refused at its field', async () => {
  const owner = await newOwner()
  const wrong = { title: 'x'.repeat(256), body: '\0' }

  expect(wrongFields(await owner.post(LIST, wrong)).sort()).toEqual(Object.keys(wrong).sort())
  expect(wrongFields(await owner.post(LIST, {}))).toEqual(['title'])
})

test('another tenant can neither see, change nor delete a project note', async () => {
  const [ours, theirs] = [await newOwner(), await newOwner()]
  const path = await create(ours, first)

  expect((await theirs.get(LIST)).body.data).toEqual([])
  await theirs.get(path).expect(404)
  await theirs.patch(path, second).expect(404)
  await theirs.delete(path).expect(404)
  expect((await ours.get(path)).body.data).toMatchObject(first)
})

test('reading and writing each take their permission', async () => {
  const { tenant } = await createUserWithTenant()
  await createRole(tenant, 'Reader', ['project_notes.view'])
  await createRole(tenant, 'Guest', [])
  const as = async (role) => actingAsWithTenant(await createTenantMember(tenant, role))
  const [member, reader, guest] = [await as('member'), await as('Reader'), await as('Guest')]
  const path = await create(member, first)

  await guest.get(LIST).expect(403)
  await guest.get(path).expect(403)
  await reader.get(path).expect(200)
  await reader.post(LIST, second).expect(403)
  await reader.patch(path, second).expect(403)
  await reader.delete(path).expect(403)
})

test('each change is in the audit log', async () => {
  const owner = await newOwner()
  const path = await create(owner, first)
  await owner.patch(path, second).expect(200)
  await owner.delete(path).expect(204)

  const log = await owner.get(`/tenant/{id}/audit-log?filter[target_id]=${path.split('/').at(-1)}`)
  expect(log.body.data).toMatchObject([
    { action: 'project_note.deleted' },
    { action: 'project_note.updated', details: { changed: Object.keys(second) } },
    { action: 'project_note.created' },
  ])
})

test('the list starts with the newest, and can be sorted and searched', async () => {
  const owner = await newOwner()
  await create(owner, first)
  await create(owner, second)
  const listed = async (query) => (await owner.get(LIST + query).expect(200)).body.data

  expect(await listed('')).toMatchObject([second, first])
  expect(await listed('?sort=created_at')).toMatchObject([first, second])
  expect(await listed('?sort=title')).toMatchObject([first, second])
  expect(await listed('?filter[search]=FIRST')).toMatchObject([first])
})
