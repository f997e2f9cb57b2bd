import type { Rig } from '@repo/production-rig'
import { signedInWith, tenonTeams } from '../contenders/tenon.ts'
import { member } from '../teams.ts'
import { medianMs } from '../timing.ts'

const ROWS = 100_000
const { teamId, token } = member(1, 0, 0)

/** One name among 100,000, of which every fifth has accents. */
export async function search(rig: Rig): Promise<object> {
  await rig.api.migrate()
  await rig.postgres.query(tenonTeams(1))
  await rig.postgres.query(`
    UPDATE users SET is_platform_admin = true, email_verified_at = now();
    CREATE TEMP TABLE names AS SELECT gen_random_uuid() AS id, n,
      CASE WHEN n = 1 THEN 'Hélène ' WHEN n % 5 = 0 THEN 'Zoë ' ELSE 'Sam ' END || left(md5(n::text), 12) AS name
      FROM generate_series(1, ${ROWS}) n;
    INSERT INTO users (id, name, email, locale, updated_at) SELECT id, name, n || '@search.test', 'en', now() FROM names;
    INSERT INTO project_notes (id, tenant_id, title, updated_at) SELECT id, '${teamId}', name, now() FROM names`)
  await rig.postgres.query('VACUUM ANALYZE')
  const { url } = await rig.api.serve({ settings: { RATE_LIMIT_FACTOR: '1000000' } })

  async function time(path: string) {
    const ms = await medianMs(async () => {
      const response = await fetch(`${url}/api/v1${path}?filter[search]=helene`, {
        headers: signedInWith(token),
      })
      const text = await response.text()
      if (!text.includes('"total":1}') && !text.includes('"total":1,'))
        throw new Error(`${path}: ${text}`)
    })
    return { 'median ms': Number(ms.toFixed(1)) }
  }
  return {
    'Users, in the back office': await time('/admin/users'),
    'A tenant’s notes, under row-level security': await time(`/tenant/${teamId}/project-notes`),
  }
}
