import { join } from 'node:path'
import type { Rig } from '@repo/production-rig'
import { signedInWith, tenonTeams } from '../contenders/tenon.ts'
import { freshClone } from '../loop/clone.ts'
import { member } from '../teams.ts'
import { medianMs } from '../timing.ts'

const FEATURES = [
  'bench-customers name:string email:email website:url? phone:string?',
  'bench-tickets subject:string description:text? status:enum=open,pending,solved customer:ref=bench-customers assignee:member? due_at:datetime? price:money? attachments:files --csv',
]
const PAGES = [
  'filter[status]=open&sort=-due_at',
  'filter[status]=pending&sort=subject',
  'filter[assignee_id]=USER&sort=-created_at',
]
const IMPORTED = 50_000
const [small, large, importing] = [member(3, 0, 0), member(3, 1, 0), member(3, 2, 0)]

/** Generates a help desk in a clone of the last commit, and runs its API with a heap of 256 MB. */
export async function helpDesk(rig: Rig): Promise<object> {
  const clone = await freshClone(rig.lifetime, 'HEAD')
  for (const line of FEATURES) await clone.run('pnpm', 'generate', 'feature', ...line.split(' '))
  await clone.run('pnpm', 'turbo', 'run', 'build', '--filter=@repo/api')
  const folder = join(clone.root, 'apps', 'api')
  await rig.api.migrate({ folder })
  await rig.postgres.query(
    `${tenonTeams(3)}; ${tickets(small, 1000)}; ${tickets(large, 100_000)}; ${tickets(importing, 0)}`,
  )
  await rig.postgres.query('VACUUM ANALYZE')
  const { url } = await rig.api.serve({
    folder,
    nodeFlags: ['--max-old-space-size=256'],
    settings: { RATE_LIMIT_FACTOR: '1000000' },
  })

  async function call({ teamId, token }: typeof small, path: string, body?: FormData) {
    const response = await fetch(`${url}/api/v1/tenant/${teamId}/bench-tickets${path}`, {
      method: body ? 'POST' : 'GET',
      headers: signedInWith(token),
      body,
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`${path}: ${text}`)
    return text
  }

  const results: Record<string, object> = {}
  for (const query of PAGES) {
    const time = (caller: typeof small, team: number) =>
      medianMs(async () => {
        const userId = `00000000-0000-7000-8001-${String(team).padStart(12, '0')}`
        const { data } = JSON.parse(await call(caller, `?${query.replace('USER', userId)}`)) as {
          data: unknown[]
        }
        if (data.length !== 25) throw new Error(`${query} gave ${data.length} rows.`)
      })
    await time(small, 0)
    const [few, many] = [await time(small, 0), await time(large, 1)]
    results[query] = {
      '1,000: ms': +few.toFixed(1),
      '100,000: ms': +many.toFixed(1),
      times: +(many / few).toFixed(1),
    }
  }

  const upload = new FormData()
  upload.set('file', new File([csvOfTickets()], 'tickets.csv'))
  for (const [name, body] of [
    ['import', upload],
    ['export', undefined],
  ] as const) {
    const start = performance.now()
    const text = await call(importing, `/${name}`, body)
    const rows = body ? Number(/\d+/.exec(text)?.[0]) : text.split('\r\n').length - 2
    results[name] = { rows, seconds: +((performance.now() - start) / 1000).toFixed(1) }
  }
  return results
}

/** With 500 customers. A fifth of the tickets are the owner's. */
function tickets({ teamId }: typeof small, count: number): string {
  return `
    WITH customers AS (
      INSERT INTO bench_customers (id, tenant_id, name, email, updated_at)
      SELECT gen_random_uuid(), '${teamId}', 'Customer ' || n, n || '@example.test', now() FROM generate_series(1, 500) n
      RETURNING id
    ), ids AS (SELECT array_agg(id) AS ids FROM customers)
    INSERT INTO bench_tickets (id, tenant_id, subject, description, status, customer_id, assignee_id, due_at, created_at, updated_at)
    SELECT gen_random_uuid(), '${teamId}', md5(n::text), repeat('Text. ', 20), (ARRAY['open', 'pending', 'solved'])[n % 3 + 1], ids[n % 500 + 1],
      CASE WHEN n % 5 = 0 THEN (SELECT owner_id FROM tenants WHERE id = '${teamId}') END,
      now() + random() * interval '1 year', now() - n * interval '1 minute', now()
    FROM ids, generate_series(1, ${count}) n`
}

function csvOfTickets(): string {
  const rows = Array.from(
    { length: IMPORTED },
    (_, n) =>
      `Ticket ${n};${'Détail. '.repeat(15)};Pending;Customer ${(n % 500) + 1};31/01/2030 09:30;1 299,50 €\n`,
  )
  return `subject;description;status;customer;due_at;price\n${rows.join('')}`
}
