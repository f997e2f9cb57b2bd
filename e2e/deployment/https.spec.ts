import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request } from 'node:https'
import { freePort } from '@repo/production-rig'
import { client, PASSWORD, register } from './support/client.ts'
import { expect, test } from './support/test.ts'

async function send(url, options, body?) {
  const [response] = await once(request(url, { family: 4, ...options }).end(body), 'response')
  return response.resume()
}

test('behind Caddy and nginx, the API sees the caller’s IP address, not the one it claims', async ({
  baseURL,
}) => {
  const { email } = await register(baseURL)
  // Every proxy is at 127.0.0.1.
  const localAddress = '127.0.0.2'
  const claims = { 'x-forwarded-for': '203.0.113.7', 'x-real-ip': '203.0.113.7' }
  const { headers } = await send(
    `${baseURL}/api/v1/auth/login`,
    { method: 'POST', localAddress, headers: { ...claims, 'content-type': 'application/json' } },
    JSON.stringify({ email, password: PASSWORD }),
  )

  const [cookie, ...attributes] = headers['set-cookie'][0].split('; ')
  expect(cookie).toMatch(/^__Host-/)
  expect(attributes).toEqual(expect.arrayContaining(['Secure', 'HttpOnly', 'Path=/']))
  expect((await client(baseURL, cookie)('GET', '/auth/sessions')).data).toContainEqual(
    expect.objectContaining({ is_current: true, ip_address: localAddress }),
  )
})

test('Stripe’s events arrive over HTTPS with their signatures whole', async ({ baseURL }) => {
  const operator = { email: 'operator@example.test', password: PASSWORD }
  const { cookie } = await client(baseURL)('POST', '/auth/login', operator)
  const customer = await register(baseURL)
  const call = client(baseURL, customer.cookie)
  const { data: plans } = await call<{ id: string }[]>('GET', '/catalog/plans')
  const checkout = { plan_id: plans[0]?.id, currency: 'EUR' }
  const path = `${customer.tenant}/subscription/checkout`
  const { origin, pathname } = new URL(
    (await call<{ url: string }>('POST', path, checkout)).data.url,
  )

  const pay = `${origin}/_sim/checkout/${pathname.split('/').at(-1)}/pay`
  const paid = await (await fetch(pay, { method: 'POST', body: '{}' })).json()

  await expect
    .poll(async () => (await client(baseURL, cookie)('GET', '/admin/stripe-events')).data)
    .toContainEqual(
      expect.objectContaining({ stripe_customer_id: paid.customer, outcome: 'processed' }),
    )
})

test('plain HTTP is redirected to HTTPS', async ({ rig }) => {
  const caddy = await rig.startCaddy(await freePort())

  const { status, headers } = await fetch(`${caddy.httpUrl}/en/pricing?a=b`, { redirect: 'manual' })

  expect(status).toBe(308)
  expect(headers.get('location')).toMatch(/^https:\/\/localhost(:\d+)?\/en\/pricing\?a=b$/)
})

test('while nginx is down, Caddy’s log tells of it without a mailed link’s token', async ({
  rig,
}) => {
  const caddy = await rig.startCaddy(await freePort())
  const link = `${caddy.url}/reset-password?token=mailed-secret`

  const response = await send(link, {
    ca: readFileSync(caddy.rootFile),
    headers: { referer: link },
  })

  expect(response.statusCode).toBe(502)
  await expect.poll(() => caddy.output.join('\n')).toContain('connection refused')
  expect(caddy.output.join('\n')).not.toContain('mailed-secret')
})
