import { randomBytes } from 'node:crypto'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { Member } from '#modules/tenancy'
import {
  actingAs,
  actingAsWithTenant,
  app,
  createRole,
  createTenantMember,
  createUserWithTenant,
  outcome,
  PASSWORD,
  runJobs,
  startGarage,
  useApp,
} from '#testing'
import { Attachments } from './actions/attachments.ts'
import { SweepFiles } from './actions/sweep-files.ts'
import { Storage } from './domain/storage.ts'
import { DiagnoseStorage } from './infrastructure/diagnose-storage.ts'

const MB = 2 ** 20
const { GARAGE_BIN } = process.env

const image = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } })
const bytesOf = (request) => request.responseType('blob')
const isStored = (id) =>
  app.nest
    .get(Storage)
    .open(id)
    .then(
      (content) => !!content.destroy(),
      () => false,
    )
const problem = ({ body }) => body.errors?.file[0] ?? body.code

async function setUp() {
  const { user, tenant } = await createUserWithTenant()
  const owner = actingAsWithTenant(user)
  const send = (bytes, name = 'a.bin') =>
    owner.post('/tenant/{id}/files').attach('file', Buffer.from(bytes), name)
  const upload = async (...file) => {
    const { data } = (await send(...file).expect(201)).body
    return { ...data, path: data.url.replace('/api/v1', '') }
  }
  // Any row with events can take files. A role is one that no product removes.
  const attach = (role, ids, userId = user.id) =>
    app.db.forTenant(tenant.id, (tx) =>
      app.nest
        .get(Attachments)
        .set(
          tx,
          new Member({ userId }, { tenantId: tenant.id }),
          { type: 'role', id: role.id },
          ids,
        ),
    )
  return { user, tenant, owner, send, upload, attach }
}

describe('in a folder', () => testFiles({}))

describe.skipIf(!GARAGE_BIN)('in Garage, if GARAGE_BIN names it', () => {
  const settings = {}
  let garage
  beforeAll(async () => {
    garage = await startGarage(GARAGE_BIN)
    settings.STORAGE_URL = garage.url
  }, 60_000)
  afterAll(() => garage.stop())
  testFiles(settings)
})

function testFiles(settings) {
  useApp({
    worker: true,
    settings: Object.assign(settings, { FILE_MAX_MB: '2', FILE_QUOTA_MB: '3' }),
  })

  test('a file comes back whole or by range, under its name', async () => {
    const { owner, upload } = await setUp()
    const bytes = Buffer.concat([Buffer.alloc(16), randomBytes(2 * MB - 16)])
    const file = await upload(bytes, 'résumé 履歴書 (1).bin')

    const whole = await bytesOf(owner.get(file.path)).expect(200)
    const part = await bytesOf(owner.get(file.path).set('range', 'bytes=20-29')).expect(206)

    expect(file).toMatchObject({ name: 'résumé 履歴書 (1).bin', size_bytes: 2 * MB })
    expect(whole.body.equals(bytes)).toBe(true)
    expect(decodeURIComponent(whole.headers['content-disposition'].split("''")[1])).toBe(file.name)
    expect([part.body, part.headers['content-range']]).toEqual([
      bytes.subarray(20, 30),
      `bytes 20-29/${2 * MB}`,
    ])
    await owner
      .get(file.path)
      .set('range', `bytes=${2 * MB}-`)
      .expect(416)
    await owner.get(file.path).set('if-none-match', whole.headers.etag).expect(304)
  })

  test.each(['<html><script>alert(1)</script>', '<?xml version="1.0"?><svg onload="alert(1)"/>'])(
    '%s is never shown, whatever it is called',
    async (text) => {
      const { owner, upload } = await setUp()

      const { headers } = await owner.get((await upload(text, 'photo.png')).path).expect(200)

      expect(headers['content-type']).toMatch(/^text\/plain/)
      expect(headers['content-disposition']).toMatch(/^attachment/)
    },
  )

  test('a photo is upright, loses its location, and can be had narrower', async () => {
    const { owner, upload } = await setUp()
    const photo = image(400, 200)
      .withExif({ IFD3: { GPSLatitude: '45/1 45/1 0/1' } })
      .withMetadata({ orientation: 6 })
    const { path } = await upload(await photo.jpeg().toBuffer())
    const read = async (query = '') =>
      sharp(
        (await bytesOf(owner.get(path + query)).expect('content-disposition', /^inline/)).body,
      ).metadata()

    expect(await read()).toMatchObject({ width: 200, height: 400, format: 'jpeg' })
    expect(await read()).not.toHaveProperty('exif')
    expect(await read('?width=50')).toMatchObject({ width: 50, height: 100 })
  })

  test('what cannot be kept is refused with its reason, and leaves no bytes', async () => {
    const { owner, send, upload } = await setUp()
    await upload(Buffer.alloc(2 * MB))
    const before = await app.system.storedBlob.count()
    const heic = Buffer.concat([
      Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'),
      Buffer.alloc(64),
    ])
    const cutOff = owner
      .post('/tenant/{id}/files')
      .type('multipart/form-data; boundary=x')
      .send('--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nHalf')

    expect(problem(await send(''))).toBe('This file is empty.')
    expect(problem(await send(heic))).toMatch(/^HEIC/)
    expect(problem(await send(await image(9000, 8000).png().toBuffer()))).toMatch(/64 megapixels/)
    expect(problem(await cutOff)).toMatch(/did not arrive whole/)
    expect(outcome(await send(Buffer.alloc(2 * MB + 1)))).toBe('413 FILE_TOO_LARGE')
    expect(outcome(await send(Buffer.alloc(2 * MB)))).toBe('429 QUOTA_EXCEEDED')
    expect(await app.system.storedBlob.count()).toBe(before)
  })

  test('a file is its uploader’s until a row takes it, and goes with that row', async () => {
    const { tenant, owner, upload, attach } = await setUp()
    const colleague = await createTenantMember(tenant, 'admin')
    const [file, role] = [await upload('Text'), await createRole(tenant, 'Holder', [])]
    await actingAsWithTenant(colleague).get(file.path).expect(404)
    await expect(attach(role, [file.id], colleague.id)).rejects.toThrow('VALIDATION_FAILED')

    await attach(role, [file.id])
    await actingAsWithTenant(colleague).get(file.path).expect(200)
    expect(outcome(await owner.delete(`/tenant/{id}/files/${file.id}`))).toBe('409 IN_USE')

    await owner.delete(`/tenant/{id}/team/roles/${role.id}`).expect(204)
    await runJobs()
    expect(await isStored(file.id)).toBe(false)
  })

  test('a failed transaction loses no file', async () => {
    const { tenant, upload } = await setUp()
    const { id } = await upload('Text')

    const failing = app.db.forTenant(tenant.id, async (tx) => {
      await app.nest.get(Attachments).delete(tx, { id })
      throw new Error('Undone')
    })

    await expect(failing).rejects.toThrow('Undone')
    await app.nest.get(SweepFiles).run()
    expect(await isStored(id)).toBe(true)
  })

  test('the sweep takes old uploads and the files of rows that went unannounced, and nothing else', async () => {
    const { tenant, upload, attach } = await setUp()
    const [old, fresh, orphan, held] = [
      await upload('1'),
      await upload('2'),
      await upload('3'),
      await upload('4'),
    ]
    const [gone, staying] = [
      await createRole(tenant, 'Gone', []),
      await createRole(tenant, 'Staying', []),
    ]
    await attach(gone, [orphan.id])
    await attach(staying, [held.id])
    await app.system.role.delete({ where: { id: gone.id } })
    await app.system.tenantFile.updateMany({
      where: { id: { in: [old.id, held.id] } },
      data: { createdAt: new Date(0) },
    })

    await app.nest.get(SweepFiles).run()

    expect(await Promise.all([old, fresh, orphan, held].map(({ id }) => isStored(id)))).toEqual([
      false,
      true,
      false,
      true,
    ])
  })

  test('an avatar and a logo are shown, and erasure takes an account’s files', async () => {
    const { user, owner, upload } = await setUp()
    const set = async (path) =>
      (
        await owner
          .put(path)
          .attach('file', await image(900, 300).png().toBuffer(), 'me.png')
          .expect(200)
      ).body.data
    const [{ avatar_url }, { logo_url }, file] = [
      await set('/auth/me/avatar'),
      await set('/tenant/{id}/logo'),
      await upload('Text'),
    ]

    expect((await owner.get('/tenant/{id}/team/members')).body.data).toMatchObject([{ avatar_url }])
    expect((await owner.get('/tenant')).body.tenant).toMatchObject({ logo_url })
    await owner
      .get(avatar_url.replace('/api/v1', ''))
      .expect(200)
      .expect('content-type', 'image/webp')
    await owner.get(`/pictures/${file.id}`).expect(404)
    expect(JSON.stringify((await owner.get('/auth/me/export')).body)).toContain(file.id)

    await actingAs(user).delete('/auth/me', { password: PASSWORD }).expect(204)
    await runJobs()
    expect([await isStored(avatar_url.split('/').at(-1)), await isStored(file.id)]).toEqual([
      false,
      false,
    ])
  })

  test('the doctor finds storage in order', async () => {
    expect(await app.nest.get(DiagnoseStorage).run()).toMatchObject([{ isOk: true }])
  })
}
