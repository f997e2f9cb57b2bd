import { readdir, rename, rm, writeFile } from 'node:fs/promises'
import { expect, onTestFinished, test } from 'vitest'
import { site, useSite } from './support/site.ts'
import { signUp } from './support/tenants.ts'

useSite({ pooled: [true, true] })

function upload({ id, cookie }, megabytes) {
  const body = new FormData()
  body.set('file', new File([Buffer.alloc(megabytes * 2 ** 20)], 'a.bin'))
  return fetch(`${site.url}/api/v1/tenant/${id}/files`, {
    method: 'POST',
    headers: { cookie },
    body,
  })
}

async function listen({ cookie }, at) {
  const stop = new AbortController()
  onTestFinished(() => stop.abort())
  const { body } = await fetch(`${at}/api/v1/stream`, { headers: { cookie }, signal: stop.signal })
  const stream = { text: '', isOver: false }
  const sink = new WritableStream({ write: (text) => void (stream.text += text) })
  body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(sink)
    .catch(() => undefined)
    .finally(() => (stream.isOver = true))
  return stream
}

test('nginx passes a large upload, and the API refuses a larger one', async () => {
  const tenant = await signUp()

  expect((await upload(tenant, 20)).status).toBe(201)
  expect(await (await upload(tenant, 30)).json()).toMatchObject({ code: 'FILE_TOO_LARGE' })
})

test('while storage is down an upload is refused, and leaves no row', async () => {
  const [tenant, folder] = [await signUp(), site.settings.STORAGE_URL]
  const before = await readdir(folder, { recursive: true })
  await rename(folder, `${folder}.away`)
  await writeFile(folder, '')

  const { status } = await upload(tenant, 1)
  await rm(folder)
  await rename(`${folder}.away`, folder)

  expect(status).toBe(503)
  expect(
    await site.postgres.query('SELECT id FROM tenant_files WHERE tenant_id = $1', [tenant.id]),
  ).toEqual([])
  expect(await readdir(folder, { recursive: true })).toEqual(before)
  expect((await upload(tenant, 1)).status).toBe(201)
})

test('behind PgBouncer a change crosses replicas, and streams outlive the death of one', async () => {
  const [tenant, [first, second]] = [await signUp(), site.replicas]
  const addRole = (name, at) =>
    tenant.ask('POST /tenant/{id}/team/roles', { at, body: { name, permissions: [] } })
  const doomed = await listen(tenant, first.url)
  await addRole('One', second.url)
  await expect.poll(() => doomed.text).toContain('"topic":"role"')

  await first.kill()
  await expect.poll(() => doomed.isOver).toBe(true)
  const again = await listen(tenant, site.url)
  await addRole('Two', site.url)
  await expect.poll(() => again.text).toContain('"topic":"role"')

  // It would exit with 1 if it had waited for the stream until its deadline.
  process.kill(await second.pid, 'SIGTERM')
  expect(await second.exited).toBe(0)
})
