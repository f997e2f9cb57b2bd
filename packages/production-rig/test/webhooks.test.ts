import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { site, sql, useSite } from './support/site.ts'
import { signUp } from './support/tenants.ts'

useSite({ pooled: [true, false], settings: { OUTBOUND_ALLOWED_HOSTS: '127.0.0.1' } })

test('the workers die in the middle of deliveries, and each is still made, under its own id', async () => {
  const [held, answered] = [[], []]
  let isHolding = true
  const receiver = createServer(({ headers }, response) => {
    if (isHolding) return void held.push(headers['webhook-id'])
    answered.push(headers['webhook-id'])
    response.end()
  }).listen(0, '127.0.0.1')
  await once(receiver, 'listening')
  onTestFinished(() => receiver.close().closeAllConnections())
  const tenant = await signUp()
  const url = `http://127.0.0.1:${receiver.address().port}`
  const { id } = (
    await tenant.ask('POST /tenant/{id}/webhook-endpoints', {
      body: { url, events: ['member.left'] },
    })
  ).data

  const ids = []
  while (ids.length < 10)
    ids.push((await tenant.ask(`POST /tenant/{id}/webhook-endpoints/${id}/test`)).data.id)
  await expect.poll(() => held).not.toEqual([])
  await Promise.all(site.workers.map((worker) => worker.kill()))
  isHolding = false
  await site.startWorker(0)

  await expect.poll(() => [...new Set(answered)].sort()).toEqual(ids.sort())
  await expect
    .poll(() => sql(`SELECT FROM webhook_deliveries WHERE status <> 'succeeded'`))
    .toEqual([])
})
