import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { appPath } from '#platform/config'

const MAIN = `
  import { answer } from './answer.ts'
  process.on('SIGTERM', () => setTimeout(() => process.exit(console.log('stopped')), 100))
  console.log(process.argv[2], answer())
  setInterval(() => {}, 1000)`

const answering = (code) => `export const answer = (): string => ${code}`

/** The real scripts and bundler settings, around an API of two files. */
function watchSmallApi() {
  const repository = realpathSync(mkdtempSync(join(tmpdir(), 'small api é ')))
  const root = join(repository, 'apps/api')
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  for (const path of ['scripts/from-source', 'rolldown.config.ts', 'package.json']) {
    cpSync(appPath(path), join(root, path), { recursive: true })
  }
  mkdirSync(join(root, 'node_modules/@repo'), { recursive: true })
  for (const path of ['node_modules/rolldown', 'node_modules/@repo/features']) {
    symlinkSync(realpathSync(appPath(path)), join(root, path), 'junction')
  }
  write('src/main.ts', MAIN)
  write('src/answer.ts', answering("'one'"))

  const watcher = spawn(process.execPath, ['scripts/from-source/watch.ts', 'serve'], { cwd: root })
  const closed = once(watcher, 'close')
  let output = ''
  for (const stream of [watcher.stdout, watcher.stderr])
    stream.on('data', (text) => (output += text))
  const stop = () => (watcher.kill(), closed)
  onTestFinished(() => stop().then(() => rmSync(repository, { recursive: true })))

  async function prints(pattern) {
    await expect.poll(() => output).toMatch(pattern)
    output = ''
  }
  return { write, prints, stop }
}

test('each save restarts the API, and a mistake stops it until it is fixed', async () => {
  const { write, prints, stop } = watchSmallApi()
  await prints(/serve one/)

  write('src/answer.ts', answering("'two'"))
  await prints(/stopped\nserve two/)

  write('src/answer.ts', answering('('))
  await prints(/stopped[^]*answer\.ts[^]*Failed running/)

  write('src/answer.ts', `\n\n${answering("{ throw new Error('Broken') }")}`)
  await prints(/src.answer\.ts:3[^]*Failed running/)

  write('src/answer.ts', "export { answer } from './new/answer.ts'")
  await prints(/new\/answer\.ts[^]*Failed running/)

  write('src/new/answer.ts', answering("'three'"))
  await prints(/serve three/)

  write('src/new/answer.ts', answering("'four'"))
  await prints(/stopped\nserve four/)

  expect(await stop()).toEqual([0, null])
  await prints(/^stopped\n$/)
})
