import { beforeAll, expect, test } from 'vitest'
import {
  actingAsWithTenant,
  app,
  createUserWithTenant,
  roleId,
  uniqueEmail,
  useApp,
} from '#testing'

useApp()

const MEMBERS = '/tenant/{id}/team/members'
let owner

/** The first name is the owner's. The others all join at one moment. */
async function ownerOf([name, ...others]) {
  const { user, tenant } = await createUserWithTenant({ name })
  const users = await app.system.user.createManyAndReturn({
    data: others.map((name) => ({ name, email: uniqueEmail(), locale: 'en' })),
  })
  const joining = {
    tenantId: tenant.id,
    roleId: await roleId(tenant, 'member'),
    joinedAt: new Date(),
  }
  await app.system.membership.createMany({
    data: users.map(({ id }) => ({ ...joining, userId: id })),
  })
  return actingAsWithTenant(user)
}

beforeAll(async () => {
  owner = await ownerOf(Array(130).fill('Same'))
})

test.each([
  ['', 25, { current_page: 1, last_page: 6, per_page: 25, total: 130 }],
  ['?page=6', 5, { current_page: 6, last_page: 6, per_page: 25, total: 130 }],
  ['?page=2&per_page=65', 65, { current_page: 2, last_page: 2, per_page: 65, total: 130 }],
  ['?page=9', 0, { current_page: 9, last_page: 6, per_page: 25, total: 130 }],
  ['?per_page=5000', 100, { current_page: 1, last_page: 2, per_page: 100, total: 130 }],
  ['?page=&sort=&filter[search]=', 25, { current_page: 1, last_page: 6, per_page: 25, total: 130 }],
  ['?filter[search]=other', 0, { current_page: 1, last_page: 1, per_page: 25, total: 0 }],
])('the list at "%s" has %i rows', async (query, length, meta) => {
  const { body } = await owner.get(MEMBERS + query).expect(200)

  expect(body.data).toHaveLength(length)
  expect(body.meta).toEqual(meta)
})

test('rows that tie appear once each across the pages', async () => {
  const ids = new Set()
  for (let page = 1; page <= 13; page++) {
    const { body } = await owner.get(`${MEMBERS}?sort=name&per_page=10&page=${page}`)
    for (const member of body.data) ids.add(member.id)
  }

  expect(ids.size).toBe(130)
})

test.each([
  ['sort=locale', { sort: ['Use one of: joined_at, -joined_at, name, -name, email, -email.'] }],
  ['filter[tenant_id]=1', { filter: ['Use one of: search, can.'] }],
  ['include=tenant', { include: ['No value is allowed here.'] }],
  ['page=0', { page: ['Enter 1 or more.'] }],
  ['page=1e30', { page: [expect.stringContaining('or less')] }],
  ['per_page=many', { per_page: ['Enter a whole number.'] }],
  ['per_page=2.5', { per_page: ['Enter a whole number.'] }],
])('?%s is refused with what is allowed', async (query, errors) => {
  expect((await owner.get(`${MEMBERS}?${query}`).expect(422)).body.errors).toEqual(errors)
})

test('a search ignores case in any script, and takes wildcards literally', async () => {
  const searcher = await ownerOf(['100% ÉTÉ', 'a_b', 'axb', 'C:\\temp', 'Привет'])
  const find = async (term) => {
    const { body } = await searcher.get(MEMBERS).query({ 'filter[search]': term })
    return body.data.map((member) => member.name)
  }

  expect(await find(' été ')).toEqual(['100% ÉTÉ'])
  expect(await find('привет')).toEqual(['Привет'])
  expect(await find('%')).toEqual(['100% ÉTÉ'])
  expect(await find('a_b')).toEqual(['a_b'])
  expect(await find('\\')).toEqual(['C:\\temp'])
})

test('names sort as in a dictionary', async () => {
  const sorter = await ownerOf(['Zebra', 'apple', 'Étude', 'Mango'])
  const { body } = await sorter.get(`${MEMBERS}?sort=name`)

  expect(body.data.map((member) => member.name)).toEqual(['apple', 'Étude', 'Mango', 'Zebra'])
})

test.each([
  ['helene', ['Hélène', 'HÉLÈNE B']],
  ['he\u0301le\u0300ne', ['Hélène', 'HÉLÈNE B']],
  ['lukasz', ['Łukasz']],
  ['strasse', ['Straße']],
  ['ＺＯＥ', ['Zoe\u0308']],
  ['％', []],
])('a search for %s ignores accents and their encoding', async (term, found) => {
  const searcher = await ownerOf(['Owner', 'Hélène', 'HÉLÈNE B', 'Łukasz', 'Straße', 'Zoe\u0308'])

  const { body } = await searcher.get(`${MEMBERS}?filter[search]=${encodeURIComponent(term)}`)

  expect(body.data.map(({ name }) => name).sort()).toEqual(found.sort())
})
