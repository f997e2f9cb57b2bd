import { spawnSync } from 'node:child_process'
import { existsSync, watch } from 'node:fs'
import { join } from 'node:path'
import { API, CONTRACTS, filesMatching, readText, writeIndexes } from '@repo/features'

const root = join(import.meta.dirname, '../../../..')

/** What the indexes list, a folder, or messages. The bundler watches the rest. */
const NOT_IMPORTED = /(\.module\.ts|\b(index|feature|events)\.ts|\.json|^[^.]+)$/
/** A generator writes many files. */
const SETTLE_MS = 300

const modules = () => filesMatching(root, `${API}/{modules,product}/*/*.module.ts`)
const migrations = () => filesMatching(root, 'apps/api/prisma/migrations/*/migration.sql')

/** Keeps the indexes true, and sets up a feature that appears. `restart` is for what the bundle does not show. */
export function watchFeatures(restart: () => void): void {
  const known = { modules: modules(), migrations: migrations() }
  let timer: NodeJS.Timeout | undefined
  let hasNewMessages = false

  async function update() {
    const hasNewFeature = modules().some((file) => !known.modules.includes(file))
    const needsRestart = hasNewFeature || hasNewMessages
    hasNewMessages = false
    known.modules = modules()
    writeIndexes(root)
    if (hasNewFeature) {
      await setUp(migrations().filter((file) => !known.migrations.includes(file)))
    }
    if (needsRestart) restart()
  }

  for (const folder of [API, CONTRACTS, 'apps/api/i18n'].filter((path) =>
    existsSync(join(root, path)),
  )) {
    watch(join(root, folder), { recursive: true }, (_event, file) => {
      if (!file || file.startsWith('generated') || !NOT_IMPORTED.test(file)) return
      hasNewMessages ||= file.endsWith('.json')
      clearTimeout(timer)
      timer = setTimeout(() => void update().catch(console.error), SETTLE_MS)
    }).on('error', console.error)
  }
}

/** A migration that destroys data may still be edited into a rename, so it waits for a restart. */
async function setUp(newMigrations: string[]): Promise<void> {
  const { lossesIn } = await import('@repo/features/migration')
  const run = (...args: string[]) =>
    spawnSync(process.execPath, args, {
      cwd: import.meta.dirname,
      stdio: ['ignore', 'ignore', 'inherit'],
    }).status === 0

  if (newMigrations.some((file) => lossesIn(readText(root, file)).length > 0)) {
    console.error(
      'A new migration drops data. Restart pnpm dev to apply it and to set up the new feature.',
    )
  } else if (run('../generate-client.ts') && run('run.ts', 'db:migrate')) {
    run('run.ts', 'db:seed')
  }
}
