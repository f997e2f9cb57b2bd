import { spawn } from 'node:child_process'
import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, descendantsOf, eventually, killAll, MAIN, survivorsOf } from './project.js'

const duringInitdb = (stack) =>
  eventually(() => {
    const processes = descendantsOf(stack.process.pid)
    expect(processes.some(({ command }) => /postgres"? --(check|boot|single)/.test(command))).toBe(
      true,
    )
    return processes
  })

test('Ctrl-C stops every process', async () => {
  const project = await createProject()
  const stack = await project.start()
  const processes = descendantsOf(stack.process.pid)
  expect(processes.length).toBeGreaterThan(8)

  process.kill(-stack.process.pid, 'SIGINT')
  expect((await stack.finished).code).toBe(0)
  await eventually(() => expect(survivorsOf(processes)).toEqual([]))
})

test.each(['SIGTERM', 'SIGHUP'])('%s in the middle of starting stops it all', async (signal) => {
  const project = await createProject()
  const stack = project.run(['dev'])
  const processes = await duringInitdb(stack)

  expect(await stack.stop(signal)).toEqual({ code: 0, lines: [] })
  await eventually(() => expect(survivorsOf(processes)).toEqual([]))
})

/** Starts the stack through a shell and a script, with every program in a folder like `José M`. */
async function startedBy(program, script) {
  const project = await createProject()
  const at = (name) => join(project.root, 'José M', name)
  project.write(
    `José M/${script}`,
    `require('child_process').spawn(process.argv[2], process.argv.slice(3), { stdio: 'inherit' })`,
  )
  symlinkSync(process.execPath, at(program))
  symlinkSync('/bin/sh', at('sh'))
  const shell = [at('sh'), '-c', '"$0" "$1" dev; exit', process.execPath, MAIN]
  const stack = await project.launch([at(program), at(script), ...shell]).ready()
  const processes = descendantsOf(stack.process.pid)
  onTestFinished(() => killAll(survivorsOf(processes)))
  return { project, launcher: stack.process, processes }
}

test.each([
  ['node', 'pnpm.cjs'],
  ['pnpm', 'run.cjs'],
])('the stack ends with the package manager that started it: %s %s', async (program, script) => {
  const { launcher, processes } = await startedBy(program, script)

  launcher.kill('SIGKILL')
  await eventually(() => expect(survivorsOf(processes)).toEqual([]))
})

test('the stack outlives any other program that started it', async () => {
  const { project, launcher } = await startedBy('node', 'run.cjs')

  launcher.kill('SIGKILL')
  // Four times as long as it takes to notice that a package manager is gone.
  await sleep(2000)
  expect(await project.openPorts()).toEqual(['web', 'api', 'postgres', 'signIn'])
})

test('however the stack is killed, it starts again with its data', async () => {
  const project = await createProject()
  const pidFile = '.data/postgres/postmaster.pid'
  const readPidFile = () => readFileSync(join(project.root, pidFile), 'utf8')
  let stack = await project.start()
  await project.sql(`CREATE TABLE notes AS SELECT 'kept' AS title`)

  // The supervisor alone: its children end by themselves.
  let processes = descendantsOf(stack.process.pid)
  await stack.stop('SIGKILL')
  stack = await project.start()
  expect(survivorsOf(processes)).toEqual([])

  // All but PostgreSQL, which is left an orphan.
  const orphan = { pid: parseInt(readPidFile()) }
  const spared = [orphan, ...descendantsOf(orphan.pid)].map(({ pid }) => pid)
  processes = descendantsOf(stack.process.pid).filter(({ pid }) => !spared.includes(pid))
  killAll([stack.process, ...processes])
  expect(survivorsOf([orphan])).toHaveLength(1)
  stack = await project.start()
  expect(survivorsOf([orphan])).toEqual([])

  // Everything, and then another program is given PostgreSQL's process id.
  killAll([stack.process, ...descendantsOf(stack.process.pid)])
  const bystander = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'])
  onTestFinished(() => void bystander.kill())
  project.write(pidFile, readPidFile().replace(/^\d+/, bystander.pid))
  await project.start()

  expect(survivorsOf([bystander])).toHaveLength(1)
  expect(await project.sql('TABLE notes')).toEqual([{ title: 'kept' }])
})

test('a stack killed while it creates its database starts again', async () => {
  const project = await createProject()
  const stack = project.run(['dev'])
  killAll([stack.process, ...(await duringInitdb(stack))])

  await project.start()
  const folders = readdirSync(join(project.root, '.data'))
  expect(folders.filter((name) => name.startsWith('postgres'))).toEqual(['postgres'])
})
