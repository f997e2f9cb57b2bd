import { spawnSync } from 'node:child_process'
import { startRig, type Rig } from '@repo/production-rig'
import { eventBurst } from './measures/event-burst.ts'
import { fairness } from './measures/fairness.ts'
import { helpDesk } from './measures/help-desk.ts'
import { memory } from './measures/memory.ts'
import { pricingPage } from './measures/pricing-page.ts'
import { publicPlans } from './measures/public-plans.ts'
import { scim } from './measures/scim.ts'
import { search } from './measures/search.ts'
import { fanOut, files, streams } from './measures/services.ts'
import { teamList } from './measures/team-list.ts'
import { webhooks } from './measures/webhooks.ts'

type Measure = (rig: Rig) => Promise<unknown>

export const measures: Record<string, Measure> = {
  team: teamList,
  plans: publicPlans,
  events: eventBurst,
  fairness,
  search,
  'help-desk': helpDesk,
  files,
  streams,
  'fan-out': fanOut,
  webhooks,
  scim,
  memory,
  pricing: pricingPage,
}

/** Builds both apps, and gives each measure a rig of its own. */
export async function measureProduct(wanted: [string, Measure][]): Promise<void> {
  const { status } = spawnSync('pnpm', ['run', 'build'], { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)

  for (const [name, measure] of wanted) {
    console.log(`\n${name}`)
    const rig = await startRig()
    console.table(await measure(rig).finally(rig.stop))
  }
}
