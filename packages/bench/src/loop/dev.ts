import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isListening, loopbackUrl, type Child, type Ports } from '@repo/local-stack/parts'
import type { Clone } from './clone.ts'

const POLL_MS = 50
const PATIENCE_MS = 600_000
const QUIET_MS = 5000
const OWNER = { email: 'owner@example.test', password: 'tenon-demo-password' }

/** Runs `pnpm dev` until it says that it is ready and has sent the pricing page. */
export async function startDev(clone: Clone, ports: Ports) {
  const stack = clone.start(['pnpm', 'dev'], { PORT_BASE: String(ports.web) })
  await until(stack, () => stack.output.some((line) => line.includes(' is ready.')))
  // The page is a 200 only with the catalog on it.
  const page = await fetch(`${loopbackUrl(ports.web)}/pricing`)
  await page.text()
  if (!page.ok) throw new Error(`The pricing page responded with ${page.status}.`)
  return stack
}

/** A first start adds the demo history in the background, which writes to the Stripe simulator. */
export async function untilSeeded({ root }: Clone): Promise<void> {
  const file = join(root, '.data/stripe.json')
  while (Date.now() - (await stat(file)).mtimeMs < QUIET_MS) await sleep(500)
}

/** pnpm may end before the stack does, and PostgreSQL is the last part to stop. */
export async function stopDev(stack: Child, ports: Ports): Promise<void> {
  await stack.stop()
  while (await isListening(ports.postgres)) await sleep(POLL_MS)
}

/** Gives a function that calls the edited action until its response has the given name. */
export async function signIn(stack: Child, ports: Ports) {
  const send = (method: string, path: string, body: object, headers = {}) =>
    fetch(`${loopbackUrl(ports.api)}/api/v1${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })
  const response = await send('POST', '/auth/token', OWNER)
  if (!response.ok) throw new Error(`The demo owner cannot sign in: ${await response.text()}`)
  const { data } = (await response.json()) as { data: { access_token: string } }
  const authorization = `Bearer ${data.access_token}`

  return (name: string) =>
    until(stack, () =>
      send('PATCH', '/auth/me', { name: 'Unedited' }, { authorization })
        .then(async (response) => (await response.text()).includes(name))
        // The API is restarting.
        .catch(() => false),
    )
}

async function until(stack: Child, isDone: () => boolean | Promise<boolean>) {
  const deadline = Date.now() + PATIENCE_MS
  while (!(await isDone())) {
    if (!stack.isRunning() || Date.now() > deadline) {
      throw new Error(`${stack.output.join('\n')}\n"pnpm dev" stopped or is stuck.`)
    }
    await sleep(POLL_MS)
  }
}
