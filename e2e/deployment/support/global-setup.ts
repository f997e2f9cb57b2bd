import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DEFAULT_LOCALES, TESTED_LOCALES } from '@repo/contracts'
import { freePort, whenListening, type Rig } from '@repo/production-rig'
import { client, PASSWORD } from './client.ts'
import { deployFile, run } from './programs.ts'
import { artifact, startEmpty, withoutOwner } from './rig.ts'
import { trust } from './trust.ts'

// Setting it means a build of its own.
const languages =
  TESTED_LOCALES === DEFAULT_LOCALES ? {} : { APP_SUPPORTED_LOCALES: TESTED_LOCALES }

/** Builds both apps outside the checkout, and runs them as docker-compose.yml does, with HTTPS. */
export default async function deploy() {
  const folder = (process.env.DEPLOYMENT_FOLDER = await mkdtemp(join(tmpdir(), 'deployment-')))
  let rig: Rig | undefined
  async function takeDown() {
    await rig?.stop()
    await rm(folder, { recursive: true, maxRetries: 10 })
  }

  try {
    await run(deployFile('build-api.sh'), [artifact('api')])
    await run(deployFile('build-web.sh'), [artifact('web')], languages)
    rig = await startEmpty(languages)
    process.env.DEPLOYMENT_URL = await startApps(rig)
    await openShop(rig, process.env.DEPLOYMENT_URL)
  } catch (error) {
    await takeDown()
    throw error
  }
  return takeDown
}

async function startApps(rig: Rig): Promise<string> {
  await rig.api.migrate()
  const [first, second, web] = [await freePort(), await freePort(), await freePort()]
  const proxy = await rig.startNginx({ api: [first, second], web: [web], isBehindProxy: true })
  const caddy = await rig.startCaddy(proxy.port)
  const { url } = caddy
  trust(caddy)
  const settings = { ...withoutOwner, APP_URL: url }

  const webApp = rig.lifetime.start([process.execPath, 'server/index.mjs'], {
    cwd: artifact('web'),
    env: {
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: String(web),
      NUXT_API_URL: `http://127.0.0.1:${first}`,
      NUXT_TRUSTED_PROXIES: '127.0.0.1',
      NUXT_PUBLIC_APP_URL: url,
    },
  })
  await Promise.all([
    whenListening(rig.lifetime, webApp, web),
    rig.api.serve({ port: first, settings }),
    rig.api.serve({ port: second, settings }),
    rig.api.worker({ settings }),
  ])
  rig.stripe.sendWebhooksTo(url)
  return url
}

/** Production has no demo data: the first admin is made by command, and makes the catalog. */
async function openShop(rig: Rig, url: string) {
  const email = 'operator@example.test'
  const command = [join(artifact('api'), 'dist/main.js'), 'admin:create', '--email', email]
  await run(process.execPath, command, { ...rig.settings, ...withoutOwner }, PASSWORD)
  const { cookie } = await client(url)('POST', '/auth/login', { email, password: PASSWORD })
  const admin = client(url, cookie)

  const product = await admin('POST', '/admin/products', { slug: 'app', name: { en: 'App' } })
  for (const [name, cents] of Object.entries({ Starter: 900, Business: 2900 })) {
    const { data: plan } = await admin<{ id: string; prices: [{ id: string }] }>(
      'POST',
      '/admin/plans',
      {
        product_id: product.data.id,
        slug: name.toLowerCase(),
        name: { en: name },
        pricing_type: 'flat',
        billing_cycle: 'monthly',
        prices: [{ currency: 'EUR', price_cents: cents }],
      },
    )
    await admin('POST', `/admin/plans/${plan.id}/prices/${plan.prices[0].id}/stripe-create`, {})
  }
}
