import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { environment, PNPM } from './commands.ts'

const base = Number(process.env.E2E_PORT_BASE ?? 3900)

export const ports = { web: base, stripe: base + 2, smtp: base + 4, postgres: base + 5 }
export const origin = `http://localhost:${ports.web}`

const settings = {
  PORT_BASE: String(base),
  SMTP_URL: `smtp://127.0.0.1:${ports.smtp}`,
  DEMO_HISTORY: 'false',
  RATE_LIMIT_FACTOR: '100',
  TEAM_SEAT_SYNC_DELAY_SECONDS: '0',
}

/** Runs the README's command, on the data in the product's own folder. */
export function startStack(product) {
  console.log('pnpm dev')
  const stack = spawn('npx', [...PNPM, 'dev'], {
    cwd: product,
    env: { ...environment, ...settings },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const closed = once(stack, 'close')
  let output = ''

  return {
    output: () => output,
    ready: new Promise((resolve, reject) => {
      function read(text) {
        output += text
        if (output.includes(' is ready.')) resolve()
      }
      for (const stream of [stack.stdout, stack.stderr]) stream.setEncoding('utf8').on('data', read)
      closed.then(() => reject(new Error(`The product did not start:\n${output}`)), reject)
    }),
    async stop() {
      stack.kill()
      await closed
    },
  }
}
