// Usage: node watch.ts <command> [arguments]
//
// As run.ts, and again after each change to a file that the API imports.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { watch, type Plugin } from 'rolldown'
import { bundleOf, input, output } from './bundle.ts'
import type { Bundle } from './load.ts'
import { watchFeatures } from './watch-features.ts'

const SOURCES = ['src', '../../packages/contracts/src']

let args = process.argv.slice(2)
let bundle: Bundle = {}
let stop = () => Promise.resolve()

const plugin: Plugin = {
  name: 'watch-api',
  generateBundle(_, files) {
    bundle = bundleOf(Object.values(files))
  },
  // The fix may be a file in a folder that does not exist yet.
  buildEnd(error) {
    if (!error) return
    for (const folder of SOURCES) this.addWatchFile(join(input.cwd, folder))
  },
}
const watcher = watch({
  ...input,
  output,
  plugins: [input.plugins, plugin],
  watch: { skipWrite: true, clearScreen: false },
})

// The watcher waits for its listeners, so restarts never overlap.
watcher.on('event', async (event) => {
  if (event.code === 'START') void stop()
  if (event.code !== 'BUNDLE_END' && event.code !== 'ERROR') return
  await stop()
  if (event.code === 'ERROR') reportEnd(event.error.message)
  else stop = start()
})

watchFeatures(() => {
  // Through the bundler, so that this restart cannot overlap another.
  const now = new Date()
  utimesSync(join(input.cwd, 'src/generated/modules.ts'), now, now)
})

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => void watcher.close().then(() => stop().then(() => process.exit(0))))
}

/** Gives the function that stops it. */
function start() {
  const api = fork(join(import.meta.dirname, 'watched.ts'), args)
  // Once is enough, and a restart should be quick.
  args = args.filter((argument) => argument !== '--seed')
  // It may have been stopped before it has read this.
  api.send(bundle, () => {})
  const exited = once(api, 'exit').then(() => {
    if (!api.killed) reportEnd()
  })
  return () => {
    if (!api.killed) api.kill()
    return exited
  }
}

function reportEnd(reason?: string) {
  if (reason) console.error(reason)
  console.error('Failed running the API. It starts again when a file changes.')
}
