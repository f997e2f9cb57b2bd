import { execFileSync } from 'node:child_process'
import { hash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { writeIndexes } from '@repo/features'

const api = join(import.meta.dirname, '..')
const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js')

writeIndexes(join(api, '../..'))

// Prisma's path has its version.
const inputs = hash('sha1', prisma + readFileSync(join(api, 'src/generated/schema.prisma'), 'utf8'))
const stamp = join(api, 'src/generated/prisma/.inputs')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== inputs) {
  execFileSync(process.execPath, [prisma, 'generate', '--no-hints'], {
    cwd: api,
    stdio: 'inherit',
    env: {
      ...process.env,
      // Prisma would download a native engine that generating never calls. Any executable stands in.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    },
  })
  writeFileSync(stamp, inputs)
}
