import { once } from 'node:events'
import { statSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { isListening } from '../src/ports.ts'
import { startTestPostgres } from '../src/testing.ts'
import { createProject, eventually } from './project.js'

const get = async (port, path = '/') => (await fetch(`http://127.0.0.1:${port}${path}`)).json()

async function sendMail(port, subject) {
  const socket = connect(port, '127.0.0.1')
  await once(socket, 'data')
  const envelope = ['HELO test', 'MAIL FROM:<a@example.test>', 'RCPT TO:<b@example.test>', 'DATA']
  for (const line of [...envelope, `Subject: ${subject}\r\n\r\nHello\r\n.`]) {
    socket.write(`${line}\r\n`)
    await once(socket, 'data')
  }
  socket.destroy()
}

test('dev starts every part on loopback, and a restart keeps data, mail and secrets', async () => {
  const project = await createProject({ everyService: true })
  const { ports, root } = project
  project.write('.env', '\uFEFFDEFAULT_CURRENCY = "JPY"\r\nAPP_LOCALE=fr\r\nSMTP_URL=\r\n')

  const first = await project.start('dev', { APP_LOCALE: 'it', HOST: '0.0.0.0' })
  expect(first.stdout).toContain(`http://localhost:${ports.api}/api/docs`)
  expect(await project.openPorts()).toEqual(Object.keys(ports))
  for (const port of Object.values(ports)) expect(await isListening(port, '::1')).toBe(false)

  const api = await get(ports.api, '/plans')
  expect(api).toMatchObject({
    APP_ENV: 'local',
    APP_LOCALE: 'it',
    APP_URL: `http://localhost:${ports.web}`,
    HOST: '127.0.0.1',
    STRIPE_API_URL: `http://127.0.0.1:${ports.stripe}`,
  })
  expect(await get(ports.web)).toMatchObject({ NUXT_PUBLIC_DEFAULT_CURRENCY: 'JPY' })
  await eventually(() => expect(first.stdout).toContain('api   GET /plans 200 1 ms'))
  expect(statSync(join(root, '.data/secrets.json')).mode & 0o077).toBe(0)

  // The command line finds the running stack by its data, whatever PORT_BASE it was given.
  await project.sql(`CREATE TABLE notes AS SELECT 'kept' AS title`, { PORT_BASE: undefined })
  await sendMail(ports.smtp, 'Welcome')
  await first.stop()

  await project.start('preview')
  expect(await project.sql('TABLE notes')).toEqual([{ title: 'kept' }])
  expect(await get(ports.inbox, '/api/email')).toMatchObject([{ subject: 'Welcome' }])
  expect(await get(ports.api)).toMatchObject({ APP_SECRET: api.APP_SECRET })
})

test('data that the embedded PostgreSQL made stays with it, whatever is installed', async () => {
  const project = await createProject()
  const made = await project.sql('SELECT version()', { POSTGRES_BIN: 'embedded' })

  expect(await project.sql('SELECT version()', { POSTGRES_BIN: '' })).toEqual(made)
})

test('a part that a setting replaces is not started', async () => {
  const project = await createProject()
  const postgres = await startTestPostgres()
  onTestFinished(postgres.stop)
  const own = {
    DATABASE_URL: postgres.url,
    SMTP_URL: `smtp://127.0.0.1:${project.ports.smtp}`,
    STRIPE_SECRET_KEY: 'sk_test_own',
    STRIPE_WEBHOOK_SECRET: 'whsec_own',
    OIDC_ISSUER: `http://127.0.0.1:${project.ports.signIn}`,
  }
  await project.start('dev', own)

  expect(await project.openPorts()).toEqual(['web', 'api'])
  const api = await get(project.ports.api)
  expect(api).toMatchObject(own)
  expect(api).not.toHaveProperty('STRIPE_API_URL')
  expect(await project.run(['cli', 'sql']).finished).toEqual({
    code: 1,
    lines: [expect.stringContaining('running with DATABASE_URL set')],
  })
})

test('commands start their own services, take turns and pass on their exit code', async () => {
  const project = await createProject()
  const [rows, failed] = await Promise.all([
    project.sql('SELECT 1 AS one'),
    project.run(['cli', 'fail']).finished,
  ])
  expect(rows).toEqual([{ one: 1 }])
  expect(failed.code).toBe(7)
  expect(await project.openPorts()).toEqual([])
})

test('when one app dies, the stack says so and stops', async () => {
  const project = await createProject()
  const stack = await project.start('preview')
  await get(project.ports.api, '/crash')

  expect((await stack.finished).code).toBe(1)
  expect(stack.stderr).toContain('The API stopped')
  expect(await project.openPorts()).toEqual([])
})
