import { globSync, mkdirSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs'
import { rmSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { chooseBinaries } from './binaries.ts'
import { EXTENSIONS, majorOf } from './installed.ts'

const embedded = await chooseBinaries({ bin: 'embedded', directory: '' })
const EMBEDDED_MAJOR = majorOf(embedded.postgres)

function folderOf(files) {
  const root = realpathSync(mkdtempSync(join(os.tmpdir(), 'Program Files ')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text, { mode: 0o755 })
  }
  return root
}

/** Programs that only say what they are. */
function install(version, { options = '--with-icu', extensions = EXTENSIONS } = {}) {
  const share = folderOf(
    Object.fromEntries(extensions.map((name) => [`extension/${name}.control`, ''])),
  )
  return folderOf({
    initdb: '#!/bin/sh',
    postgres: `#!/bin/sh\necho 'postgres (PostgreSQL) ${version}'`,
    pg_config: `#!/bin/sh\n[ "$1" = --sharedir ] && echo '${share}' || echo '${options}'`,
  })
}

const dataOf = (major, postgres) =>
  folderOf({ PG_VERSION: `${major}\n`, 'postmaster.opts': `${postgres} "-D" "data"\n` })

const chosen = async (folders, cluster) =>
  dirname((await chooseBinaries({ directory: folderOf({}), ...cluster }, folders)).postgres)

test('new data gets the newest installed PostgreSQL', async () => {
  const folders = [install('15.4'), install('17.2', { options: '' }), install('16.1')]
  expect(await chosen(folders)).toBe(folders[1])
})

test.each([
  ['too old', '14.9', {}],
  ['a beta', '19beta1', {}],
  ['without unaccent', '17.2', { extensions: ['pg_trgm'] }],
  ['without pg_trgm', '17.2', { extensions: ['unaccent'] }],
  ['not built with ICU', '15.4', { options: '' }],
  ['built without ICU', '17.2', { options: '--without-icu' }],
])('the embedded PostgreSQL takes the place of one that is %s', async (_, version, build) => {
  expect(await chosen([install(version, build)])).toBe(dirname(embedded.postgres))
})

test('POSTGRES_BIN wins over a newer PostgreSQL', async () => {
  const [bin, newer] = [install('15.4'), install('17.2')]
  expect(await chosen([newer], { bin })).toBe(bin)
  expect(await chosen([newer], { bin: 'embedded' })).toBe(dirname(embedded.postgres))
})

test('data keeps the version that made it, wherever that is now', async () => {
  const folders = [install('17.2'), install('15.4')]
  expect(await chosen(folders, { directory: dataOf(15, '/gone/postgres') })).toBe(folders[1])
})

test('of two builds of its version, data keeps the one that it last ran on', async () => {
  const bin = install(`${EMBEDDED_MAJOR}.1`)
  const after = (postgres) => chosen([bin], { directory: dataOf(EMBEDDED_MAJOR, postgres) })

  expect(await after(join(bin, 'postgres'))).toBe(bin)
  expect(await after(embedded.postgres)).toBe(dirname(embedded.postgres))
})

test('data whose version is no longer installed is refused, with that version', async () => {
  await expect(chosen([install('17.2')], { directory: dataOf(16, '') })).rejects.toThrow(
    /needs PostgreSQL 16.*POSTGRES_BIN/,
  )
})

test('Windows on ARM, which has no embedded PostgreSQL, is pointed to POSTGRES_BIN', async () => {
  vi.spyOn(os, 'platform').mockReturnValue('win32')
  vi.spyOn(os, 'arch').mockReturnValue('arm64')
  onTestFinished(() => void vi.restoreAllMocks())

  await expect(chosen([])).rejects.toThrow(/arm64.*Install PostgreSQL.*POSTGRES_BIN/)
})

test('every extension that a migration creates is asked of an installed PostgreSQL', () => {
  const cwd = join(import.meta.dirname, '../../../../apps/api')
  const created = globSync('{prisma,src}/**/*.sql', { cwd })
    .map((file) => readFileSync(join(cwd, file), 'utf8'))
    .flatMap((sql) => sql.match(/(?<=CREATE EXTENSION (IF NOT EXISTS )?"?)\b(?!IF )[\w-]+/gi) ?? [])

  expect(new Set(EXTENSIONS), 'EXTENSIONS in installed.ts').toEqual(new Set(created))
})
