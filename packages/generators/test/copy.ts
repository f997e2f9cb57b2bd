import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { writeIndexes } from '@repo/features'
import { onTestFinished } from 'vitest'

export const repository = join(import.meta.dirname, '../../..')

const COPIED = [
  ...['.env.example', '.prettierignore', '.prettierrc.json', 'docs/api', 'e2e/tests'],
  ...['i18n', 'package.json', 'prisma', 'scripts', 'src'].map((path) => `apps/api/${path}`),
  ...['apps/web/app', 'apps/web/i18n'],
  ...['package.json', 'released.json', 'src'].map((path) => `packages/contracts/${path}`),
]

/** As much of the repository as a generator touches, in a folder that goes with the test. */
export function copyRepository() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'generator copy ')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const filter = (path) => !path.endsWith(join('src', 'generated'))
  for (const path of COPIED)
    cpSync(join(repository, path), join(root, path), { recursive: true, filter })

  // The API's scripts must see the copy's contracts.
  mkdirSync(join(root, 'node_modules/@repo'), { recursive: true })
  symlinkSync(
    join(root, 'packages/contracts'),
    join(root, 'node_modules/@repo/contracts'),
    'junction',
  )
  symlinkSync(
    join(repository, 'packages/features'),
    join(root, 'node_modules/@repo/features'),
    'junction',
  )
  for (const name of ['zod', '@casl', '@prisma']) {
    symlinkSync(
      realpathSync(join(repository, 'apps/api/node_modules', name)),
      join(root, 'node_modules', name),
      'junction',
    )
  }
  symlinkSync(
    join(repository, 'apps/web/node_modules'),
    join(root, 'apps/web/node_modules'),
    'junction',
  )

  writeIndexes(root)

  const read = (path) => readFileSync(join(root, path), 'utf8')
  const node = (...args) =>
    spawnSync(process.execPath, ['--no-warnings', ...args], { cwd: root, encoding: 'utf8' })
  const entriesOf = (folder) =>
    readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/')
      if (entry.name === 'generated') return []
      if (entry.isFile()) return [[path, read(path)]]
      return entry.isDirectory() ? [[`${path}/`, ''], ...entriesOf(path)] : []
    })

  return {
    read,
    node,
    write(path, text) {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      writeFileSync(join(root, path), text)
    },
    generate: (line) => node(join(import.meta.dirname, '../src/main.ts'), ...line.split(' ')),
    /** Every file with its text, and every folder. */
    contents: () => Object.fromEntries(entriesOf('.')),
  }
}
