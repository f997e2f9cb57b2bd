import { routes } from '@repo/contracts'
import * as z from 'zod'
import { expect, test, vi } from 'vitest'
import { saveEdit } from './save-edit'

const route = { ...routes.updateRole, body: z.looseObject({}) }

function editing(seen, present, untouched = {}) {
  const draft = { records: new Map([['1', seen]]), untouched, idempotencyKeys: new Map() }
  const write = vi.fn(async (body) => ({ id: '1', ...present, ...body }))
  const read = async () => ({ result: { id: '1', ...present }, etag: '"v2"' })
  const t = (key, values) => [key, ...Object.values(values ?? {})].join(' ')
  return {
    write,
    save: (body) => saveEdit(draft, { route, params: {}, body, read, write, t }),
  }
}

test('a conflict is told once, and saving again goes through', async () => {
  const { save, write } = editing(
    { name: 'Old', city: 'Lyon' },
    { name: 'Theirs', city: 'Lille' },
    { city: 'Lyon' },
  )

  await expect(save({ name: 'Ours', city: 'Lyon' })).rejects.toMatchObject({
    code: 'EDIT_CONFLICT',
  })
  await save({ name: 'Ours', city: 'Lyon' })

  expect(write.mock.calls).toEqual([[{ name: 'Ours' }, '"v2"']])
})

test('a change to a part that the form does not send is no conflict', async () => {
  const { save } = editing(
    { prices: [{ cents: 1, link: null }] },
    { prices: [{ cents: 1, link: 'x' }] },
  )

  expect(await save({ prices: [{ cents: 2 }] })).toMatchObject({ prices: [{ cents: 2 }] })
})

test('two people’s changes to a list of files are merged', async () => {
  const files = (...ids) => ({ files: ids.map((id) => ({ id })) })
  const { save } = editing(
    files('kept', 'we drop', 'they drop'),
    files('kept', 'we drop', 'theirs'),
  )

  expect((await save({ fileIds: ['kept', 'they drop', 'ours'] })).fileIds).toEqual([
    'kept',
    'ours',
    'theirs',
  ])
})

const shoes = (fr) => ({ name: 'Shoes', translations: { en: { name: 'Shoes' }, fr: { name: fr } } })

test('only the edited language is sent, so a colleague’s translation stays', async () => {
  const { save, write } = editing(shoes('Chaussures'), shoes('Souliers'))

  await save({ name: { en: 'Shoes', fr: 'Chaussures', es: 'Zapatos', it: null } })

  expect(write.mock.calls).toEqual([[{ name: { es: 'Zapatos' } }, '"v2"']])
})

test('two edits of one language are a conflict, which is told once', async () => {
  const { save, write } = editing(shoes('Chaussures'), shoes('Souliers'))
  const body = { name: { en: 'Shoes', fr: null } }

  await expect(save(body)).rejects.toMatchObject({ message: 'errors.editConflictWith Souliers' })
  await save(body)

  expect(write.mock.calls).toEqual([[{ name: { fr: null } }, '"v2"']])
})

test('an amount beside a translated field is sent whole', async () => {
  const row = { ...shoes('Chaussures'), price: { amountCents: 1, currency: 'EUR' } }
  const { save, write } = editing(row, row)

  await save({ price: { amountCents: 2, currency: 'EUR' } })

  expect(write.mock.calls[0][0]).toEqual({ price: { amountCents: 2, currency: 'EUR' } })
})

test.each([
  [{ id: 'b', title: 'Adam' }, 'errors.editConflictWith Adam'],
  [undefined, 'errors.editConflict'],
])('a conflict over the reference %o never shows its id', async (customer, message) => {
  const { save } = editing({ customerId: 'a' }, { customerId: 'b', customer })

  await expect(save({ customerId: 'c' })).rejects.toMatchObject({ message })
})
