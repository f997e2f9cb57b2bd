import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { startTestInbox } from '@repo/local-stack/test-inbox'
import { startSimulator } from '@repo/stripe-simulator'
import { expect } from 'vitest'
import { startNginx } from '../../src/nginx.ts'
import { freePort } from '../../src/ports.ts'
import { servers, testOn } from './hosting.ts'

const test = testOn(servers[0])

/** The services around the built API: a relay with STARTTLS, Stripe's simulator and nginx. */
async function startServices({ lifetime, certificates }) {
  const inbox = await startTestInbox(await freePort(), {
    disabledCommands: [],
    key: readFileSync(certificates.key),
    cert: readFileSync(certificates.cert),
    onAuth: ({ username }, _, done) => done(null, { user: username }),
  })
  lifetime.onEnd(inbox.stop)
  const stripe = await startSimulator({ port: await freePort() })
  lifetime.onEnd(stripe.stop)
  const [port, web] = [await freePort(), await freePort()]
  const page = createServer((_, response) => response.end('A page'))
  await once(page.listen(web, '127.0.0.1'), 'listening')
  lifetime.onEnd(() => page.close())
  const proxy = await startNginx(lifetime, { api: [port], web: [web] })
  stripe.setWebhook({ url: `${proxy.url}/api/v1/webhooks/stripe`, secret: 'whsec_hosted' })

  const settings = {
    APP_URL: proxy.url,
    SMTP_URL: inbox.url.replace('//', '//user:relay-password@'),
    NODE_EXTRA_CA_CERTS: certificates.ca,
    STRIPE_API_URL: stripe.url,
  }
  return { inbox, port, settings }
}

test('the built doctor follows a deployment from an empty database to one that passes', async ({
  host,
}) => {
  const { inbox, port, settings } = await startServices(host)
  async function doctor(...args) {
    const { exited, output } = host.api.launch(['doctor', ...args], { settings })
    const status = await exited
    expect(output.join()).not.toContain(host.password)
    return { status, output, problems: output.filter((line) => !line.startsWith('ok ')) }
  }
  const containing = (...parts) => parts.map((part) => expect.stringContaining(part))

  await host.createOwner()
  const empty = await doctor()
  expect(empty.status).toBe(1)
  expect(empty.output).toEqual(
    expect.arrayContaining(
      containing('No migration has run', 'accepts the login', 'does not reach this API', 'billing'),
    ),
  )

  settings.DATABASE_TENANT_URL = host.url('app_owner_tenant')
  settings.DATABASE_SYSTEM_URL = host.url('app_owner_system')
  await host.api.migrate({ settings })
  settings.DATABASE_URL = undefined
  await host.api.run(['db:seed'], {
    settings: { ...settings, APP_ENV: 'local', DEMO_HISTORY: 'false' },
  })
  const untrusting = await host.api.serve({ port, settings })
  expect((await doctor()).problems).toEqual(
    containing('add it to TRUSTED_PROXIES', 'No worker is running'),
  )

  await untrusting.stop()
  settings.TRUSTED_PROXIES = '127.0.0.1'
  await host.api.serve({ port, settings })
  const worker = await host.api.worker({ settings })
  const sound = await doctor('--send-to', 'me@example.test')
  expect(sound).toMatchObject({ status: 0, problems: [] })
  expect(sound.output.filter((line) => line.includes('verified certificate'))).toHaveLength(3)
  expect(inbox.to('me@example.test')).toHaveLength(1)
  const billing = await host.api.run(['billing:doctor'], { settings })
  expect(sound.output.map((line) => line.replace('billing: ', ''))).toEqual(
    expect.arrayContaining(billing),
  )

  await worker.kill()
  await expect.poll(async () => (await doctor()).problems).toEqual(containing('No worker'))
})
