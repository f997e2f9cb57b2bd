import { allRoutes, camelCase, snakeCase } from '@repo/contracts'
import { creatorOf } from '@repo/contracts/samples'
import { expect, test } from 'vitest'
import { createRole, createTenantMember, createUserWithTenant } from './accounts.ts'
import { wrongFields } from './catalog.ts'
import { actingAsWithTenant, outcome } from './client.ts'
import { createRow, leastBody, pathOfList } from './rows.ts'

/**
 * The tests that every generated feature must pass. `fields` has, for each plain field, two good
 * values in rising order and a wrong one. The options name what else the feature has.
 * @public
 */
export function testResource(slug, { fields, ...options }) {
  const {
    optional = [],
    references = {},
    files = {},
    parent,
    isAuthored,
    hasQuota,
    hasCsv,
  } = options
  const values = (index) =>
    Object.fromEntries(Object.entries(fields).map(([name, three]) => [name, three[index]]))
  const [first, second, wrong] = [values(0), values(1), values(2)]
  const creator = creatorOf(slug)
  const [, lister] = allRoutes().find(
    ([, { method, path }]) => method === 'GET' && path === creator.path,
  )
  const permission = slug.replaceAll('-', '_')

  /** A new tenant's owner, with a list of this feature. */
  async function start() {
    const { user, tenant } = await createUserWithTenant()
    const owner = actingAsWithTenant(user)
    const list = await pathOfList(owner, slug)
    const body = async (given) => ({ ...(await leastBody(owner, creator)), ...given })
    return {
      owner,
      tenant,
      list,
      body,
      as: async (role) => actingAsWithTenant(await createTenantMember(tenant, role)),
      create: async (given, caller = owner) =>
        `${list}/${(await caller.post(list, await body(given)).expect(201)).body.data.id}`,
      listed: async (query = '') => (await owner.get(list + query).expect(200)).body.data,
    }
  }

  test('a row is created, read, changed and deleted, and each step is audited', async () => {
    const { owner, create } = await start()

    const path = await create(first)
    expect((await owner.get(path)).body.data).toMatchObject(asRead(first))
    await owner.patch(path, second).expect(200)
    expect((await owner.get(path)).body.data).toMatchObject(asRead(second))
    await owner.delete(path).expect(204)
    expect(outcome(await owner.get(path))).toBe('404 NOT_FOUND')

    const log = await owner.get(`/tenant/{id}/audit-log?filter[target_id]=${idIn(path)}`)
    const [deleted, updated, created] = log.body.data
    expect([deleted, updated, created].map(({ action }) => action.split('.')[1])).toEqual([
      'deleted',
      'updated',
      'created',
    ])
    expect(updated.details.changed).toEqual(expect.arrayContaining(Object.keys(second)))
  })

  test.each(Object.keys(fields))('a change of %s leaves the rest as it was', async (field) => {
    const { owner, create } = await start()
    const change = { [field]: second[field] }

    const { body } = await owner.patch(await create(first), change).expect(200)

    expect(body.data).toMatchObject(asRead({ ...first, ...change }))
  })

  test('only an optional field can be emptied', async () => {
    const { owner, create } = await start()
    const path = await create(first)

    for (const name of Object.keys(fields)) {
      const response = await owner.patch(path, { [name]: null })
      if (optional.includes(name)) expect(response.body.data[name]).toBeNull()
      else expect(wrongFields(response)).toEqual([name])
    }
  })

  test('what does not fit is refused at its field', async () => {
    const { owner, list, body } = await start()

    const ids = [...Object.keys(references), ...Object.keys(files)].map((name) => [name, 'none'])
    const sent = { ...wrong, ...Object.fromEntries(ids) }

    const paths = wrongFields(await owner.post(list, await body(sent)))

    expect(paths.map((path) => path.split('.')[0]).sort()).toEqual(Object.keys(sent).sort())
  })

  test('the list starts with the newest, and can be sorted and searched', async () => {
    const { create, listed } = await start()
    const ids = [idIn(await create(second)), idIn(await create(first))]
    const idsFor = async (query) => (await listed(query)).map(({ id }) => id)
    const takes = (query) => lister.query.safeParse(query).success

    expect(await idsFor('')).toEqual(ids.toReversed())
    expect(await idsFor('?sort=created_at')).toEqual(ids)
    for (const name of Object.keys(fields).filter((sort) => takes({ sort }))) {
      const isRising = typeof first[name] !== 'string' || first[name].trim() < second[name].trim()
      expect(await idsFor(`?sort=-${name}`), name).toEqual(isRising ? ids : ids.toReversed())
    }
    for (const [name, value] of Object.entries(asRead(second))) {
      if (takes({ filter: { [camelCase(name)]: String(value) } }))
        expect(await idsFor(`?filter[${name}]=${value}`), name).toEqual([ids[0]])
    }
    if (takes({ filter: { search: 'a' } }))
      expect(await idsFor('?filter[search]=FIRST')).toEqual([ids[1]])
  })

  test('another tenant can neither see, change nor delete a row', async () => {
    const [ours, theirs] = [await start(), await start()]
    const path = await ours.create(first)

    expect(await theirs.listed()).toEqual([])
    await theirs.owner.get(path).expect(404)
    await theirs.owner.patch(path, second).expect(404)
    await theirs.owner.delete(path).expect(404)
    expect((await ours.owner.get(path)).body.data).toMatchObject(asRead(first))
  })

  test('reading and writing each take their permission', async () => {
    const { tenant, list, as, body, create } = await start()
    await createRole(tenant, 'Reader', [`${permission}.view`])
    await createRole(tenant, 'Guest', [])
    const [reader, guest] = [await as('Reader'), await as('Guest')]
    const path = await create(first)

    await guest.get(list).expect(403)
    await guest.get(path).expect(403)
    await reader.get(path).expect(200)
    await reader.post(list, await body(second)).expect(403)
    await reader.patch(path, second).expect(403)
    await reader.delete(path).expect(403)
  })

  for (const [field, target] of Object.entries(references)) {
    test(`${field} takes only the tenant’s own ${target}, and filters the list`, async () => {
      const { owner, create, listed } = await start()
      const isMember = target === 'team/members'
      const path = await create(first)
      const { id } = await createRow(owner, target)
      const foreign = await createRow((await start()).owner, target)
      const holding = (one) => ({ [field]: field.endsWith('_ids') ? [one] : one })
      if (!isMember) await create(second)

      expect(wrongFields(await owner.patch(path, holding(foreign.id)))).toEqual([field])
      const { body } = await owner.patch(path, holding(id)).expect(200)

      expect(Object.values(body.data).flat()).toContainEqual(expect.objectContaining({ id }))
      expect(await listed(`?filter[${field.replace(/s$/, '')}]=${id}`)).toMatchObject([
        { id: idIn(path) },
      ])
      expect(await listed(`?filter[${field.replace(/s$/, '')}]=${foreign.id}`)).toEqual([])
      if (!isMember && !creatorOf(target).path.includes('Id/', '/tenant/:tenantId/'.length))
        expect(outcome(await owner.delete(`/tenant/{id}/${target}/${id}`))).toBe('409 IN_USE')
    })
  }

  for (const [field, name] of Object.entries(files)) {
    test(`its ${name} goes with it`, async () => {
      const { owner, create } = await start()
      const upload = owner.post('/tenant/{id}/files').attach('file', Buffer.from('Text'), 'a.txt')
      const file = (await upload.expect(201)).body.data

      const path = await create({ ...first, [field]: field.endsWith('_ids') ? [file.id] : file.id })
      expect([(await owner.get(path)).body.data[name]].flat()).toEqual([file])

      await owner.delete(path).expect(204)
      await owner.get(`/tenant/{id}/files/${file.id}/content`).expect(404)
    })
  }

  if (parent) {
    test('a row is reached only through its own parent, and is deleted with it', async () => {
      const { owner, list, create } = await start()
      const id = idIn(await create(first))
      const other = await pathOfList(owner, slug)

      expect((await owner.get(other)).body.data).toEqual([])
      await owner.get(`${other}/${id}`).expect(404)
      await owner.patch(`${other}/${id}`, second).expect(404)
      await owner.delete(`${other}/${id}`).expect(404)

      const { data } = (await owner.get(`/tenant/{id}/${parent}/${list.split('/').at(-2)}`)).body
      const parentPath = creatorOf(parent)
        .path.replace(':tenantId', '{id}')
        .replace(/:(\w+)/, (_, param) => data[snakeCase(param)])
      await owner.get(`/tenant/{id}/${slug}/${id}`).expect(200)
      await owner.delete(`${parentPath}/${data.id}`).expect(204)
      await owner.get(`/tenant/{id}/${slug}/${id}`).expect(404)
    })
  }

  if (isAuthored) {
    test('a row is changed by its author and by admins, and by no other member', async () => {
      const { as, create } = await start()
      const [author, colleague, admin] = [await as('member'), await as('member'), await as('admin')]
      const path = await create(first, author)

      await colleague.patch(path, second).expect(403)
      await colleague.delete(path).expect(403)
      await author.patch(path, second).expect(200)
      const { body } = await admin.patch(path, first).expect(200)

      expect(body.data.author.id).toBe((await author.get('/auth/me')).body.data.user.id)
    })
  }

  if (hasQuota) {
    test('each row counts towards the quota', async () => {
      const { owner, create } = await start()
      await create(first)

      const { body } = await owner.get('/tenant/{id}/entitlements')

      expect(body.data).toContainEqual(expect.objectContaining({ code: slug, used: 1 }))
    })
  }

  if (hasCsv) {
    const send = (caller, list, text) =>
      caller.post(`${list}/import`).attach('file', Buffer.from(text), 'rows.csv')

    test.each(['comma', 'semicolon'])(
      'an export with a %s imports again unchanged',
      async (separator) => {
        const { owner, list, create, listed } = await start()
        const path = await create(first)
        for (const [field, target] of Object.entries(references)) {
          const { id } = await createRow(owner, target)
          await owner.patch(path, { [field]: field.endsWith('_ids') ? [id] : id }).expect(200)
        }
        await create(second)
        const before = await listed('?sort=created_at')

        const { text } = await owner.get(`${list}/export?separator=${separator}`).expect(200)
        expect((await send(owner, list, text)).body).toEqual({ data: { created: before.length } })

        const copies = (await listed('?sort=created_at')).slice(before.length)
        expect(copies.map(withoutIdentity)).toEqual(before.map(withoutIdentity))
      },
    )

    test('an import that is repeated with its Idempotency-Key adds nothing', async () => {
      const { owner, list, create, listed } = await start()
      await create(second)
      const { text } = await owner.get(`${list}/export`)
      const attempt = () => send(owner, list, text).set('idempotency-key', 'once').expect(201)

      await attempt()

      expect((await attempt()).body).toEqual({ data: { created: 1 } })
      expect(await listed()).toHaveLength(2)
    })

    test('a bad row names its line, and nothing is imported', async () => {
      const { owner, list, create, listed } = await start()
      await create(second)
      const { text } = await owner.get(`${list}/export`)

      const { body } = await send(owner, list, `${text}${'x,'.repeat(99)}\n`).expect(422)

      expect(body.errors.file).toEqual([expect.stringContaining('Line 3')])
      expect(await listed()).toHaveLength(1)
    })
  }
}

const idIn = (path) => path.split('/').at(-1)

const withoutIdentity = (row) => ({ ...row, id: '', created_at: '', updated_at: '' })

/** A translated field is sent for each locale, and read in one. */
const asRead = (sent) =>
  Object.fromEntries(Object.entries(sent).map(([name, value]) => [name, value?.en ?? value]))
