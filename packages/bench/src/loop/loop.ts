import { Lifetime } from '@repo/local-stack/parts'
import { checkout, git } from '@repo/upgrade-test/commands'
import { obstacle, RELEASE } from '@repo/upgrade-test/release'
import { freshClone, type Clone } from './clone.ts'
import type { Row } from './rows.ts'

/** Times each row at the release and then at HEAD, so that a slow spell falls on both. */
export async function measureLoop(rows: [string, Row][]): Promise<void> {
  const commits = await commitsToMeasure()
  const lifetime = new Lifetime()
  const interrupt = () => void lifetime.end().then(() => process.exit(130))
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt)

  const clones = new Map<string, Clone>()
  const table: Record<string, object> = {}
  try {
    for (const [name, row] of rows) {
      const taken: Record<string, number> = {}
      for (const [label, commit] of Object.entries(commits)) {
        const used = row.isCold ? undefined : clones.get(label)
        const clone = used ?? (await freshClone(lifetime, commit))
        clones.set(label, clone)
        taken[label] = await row.measure(clone)
        console.log(`${name}, ${label}: ${taken[label].toFixed(1)} s`)
      }
      table[name] = { work: row.work, ...columns(taken) }
    }
  } finally {
    await lifetime.end()
  }
  console.table(table)
}

async function commitsToMeasure(): Promise<Record<string, string>> {
  const present = await git(checkout, 'rev-parse', 'HEAD')
  console.log(`The present is commit ${present.slice(0, 7)}, without any uncommitted change.`)
  const reason = await obstacle()
  if (reason) {
    console.log(`${reason} Only the present is measured.`)
    return { present }
  }
  console.log(`The release is commit ${RELEASE.slice(0, 7)}.`)
  return { release: RELEASE, present }
}

function columns({ release, present = NaN }: Record<string, number>) {
  const round = (value: number, digits: number) => Number(value.toFixed(digits))
  if (release === undefined) return { 'present s': round(present, 1) }
  return {
    'release s': round(release, 1),
    'present s': round(present, 1),
    ratio: round(present / release, 2),
  }
}
