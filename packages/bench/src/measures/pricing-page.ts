import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { chromium, type Response } from '@playwright/test'
import { findChromium } from '@repo/production-rig/chromium'
import type { Rig } from '@repo/production-rig'
import { startServer } from '../server.ts'

const WEB = join(import.meta.dirname, '../../../../apps/web/.output/server/index.mjs')

/** Everything that a first visit fetches until the network is quiet, prefetching included. */
export async function pricingPage(rig: Rig): Promise<object> {
  await rig.api.migrate()
  await rig.api.seed()
  const api = await rig.api.serve()
  const web = await startServer(rig, [WEB], {
    NUXT_API_URL: api.url,
    NUXT_PUBLIC_APP_URL: rig.settings.APP_URL,
  })
  const browser = await chromium.launch({ executablePath: findChromium() })
  rig.lifetime.onEnd(() => browser.close())

  const page = await browser.newPage()
  const asked: string[] = []
  const scripts: Response[] = []
  page.on('request', (request) => asked.push(request.url()))
  page.on('response', (response) => {
    if (response.headers()['content-type']?.includes('javascript')) scripts.push(response)
  })
  await page.goto(`${web.url}/en/pricing`, { waitUntil: 'networkidle' })
  await page.getByRole('heading', { name: 'Starter' }).first().waitFor()

  const bodies = await Promise.all(scripts.map((script) => script.body()))
  const bytes = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)
  return {
    Tenon: {
      scripts: scripts.length,
      'KB gzipped': Math.round(bytes / 1000),
      'requests to other hosts': asked.filter((url) => !url.startsWith(`${web.url}/`)).length,
    },
  }
}
