import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { freePorts } from '../src/ports.ts'
import { createProject } from './project.js'

async function refusalOf(project, env) {
  const { code, lines } = await project.run(['dev'], env).finished
  expect(lines).toHaveLength(1)
  expect(code).toBe(1)
  return lines[0]
}

test('a port in use is named, with the setting that moves the stack', async () => {
  const project = await createProject({ everyService: true })
  const other = createServer().listen(project.ports.inbox, '127.0.0.1')
  await once(other, 'listening')
  onTestFinished(() => void other.close())

  expect(await refusalOf(project)).toMatch(new RegExp(`${project.ports.inbox}.*inbox.*PORT_BASE`))
  expect(await project.openPorts()).toEqual(['inbox'])
})

test("the API's line about a wrong setting is passed on alone", async () => {
  const project = await createProject({ everyService: true })
  const line = await refusalOf(project, { LOG_LEVEL: 'loud' })
  expect(line).toBe('LOG_LEVEL must be one of info, warn or error.')
  expect(await project.openPorts()).toEqual([])
})

test('a DATA_DIR that cannot be a folder is refused', async () => {
  const project = await createProject()
  expect(await refusalOf(project, { DATA_DIR: 'pnpm-workspace.yaml' })).toContain('Set DATA_DIR')
})

test('a POSTGRES_BIN that holds no PostgreSQL is refused', async () => {
  const project = await createProject()
  expect(await refusalOf(project, { POSTGRES_BIN: 'apps' })).toMatch(/^POSTGRES_BIN .*apps is not/)
})

test.each(['stripe.json', 'secrets.json'])('a damaged %s is named', async (file) => {
  const project = await createProject()
  project.write(`.data/${file}`, '{')
  expect(await refusalOf(project, { STRIPE_SECRET_KEY: '' })).toMatch(
    new RegExp(`${file}.*Restore`),
  )
})

test('an unreachable database is named without its password', async () => {
  const project = await createProject()
  const host = `127.0.0.1:${project.ports.postgres}`
  const line = await refusalOf(project, { DATABASE_URL: `postgres://me:hunter2@${host}/app` })
  expect(line).toContain(`DATABASE_URL at ${host} cannot be reached`)
  expect(line).not.toContain('hunter2')
})

test('a database that does not do the TLS asked of it is named as that', async () => {
  const project = await createProject()
  const server = createServer((socket) => socket.once('data', () => socket.end('N')))
  await once(server.listen(project.ports.postgres, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const DATABASE_URL = `postgres://me@127.0.0.1:${project.ports.postgres}/app?sslmode=verify-full`

  expect(await refusalOf(project, { DATABASE_URL })).toContain('Correct its TLS parameters')
})

test('the doctor runs though the database is down', async () => {
  const project = await createProject()
  const DATABASE_URL = `postgres://me@127.0.0.1:${project.ports.postgres}/app`

  const finished = await project.run(['cli', 'doctor'], { DATABASE_URL }).finished

  expect(finished).toEqual({ code: 0, lines: [] })
})

test('a password with a slash in it is not mistaken for a port and printed', async () => {
  const project = await createProject()
  const digits = String(project.ports.postgres)
  const line = await refusalOf(project, { DATABASE_URL: `postgres://localhost:${digits}/x@db/app` })
  expect(line).toContain('percent-encode')
  expect(line).not.toContain(digits)
})

test('a second stack is refused on the same data, and runs on other data', async () => {
  const project = await createProject()
  const first = await project.start()
  const PORT_BASE = (await freePorts()).web

  const line = await refusalOf(project, { PORT_BASE })
  expect(line).toMatch(new RegExp(`process ${first.process.pid}.*already running.*DATA_DIR`))

  await project.start('dev', { PORT_BASE, DATA_DIR: 'other data' })
  expect(await project.openPorts()).toEqual(['web', 'api', 'postgres', 'signIn'])
})
