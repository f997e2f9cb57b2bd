import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { loadConfig } from '#platform/config'
import { DiagnoseDatabase } from '#platform/database'
import { Doctor, judgeEncryption } from '#platform/doctor'
import { DiagnosePublicUrl } from '#platform/http'
import { DiagnoseWorker, Jobs } from '#platform/jobs'
import { createLog } from '#platform/logging'
import { DiagnoseMail, SmtpTransport } from '#platform/mail'
import { app, testSettings, useApp } from '#testing'
import { createDatabase, query } from './support/databases.ts'
import { refusing, startRelay, withStartTls } from './support/relay.ts'

const configOf = (settings) => loadConfig({ ...testSettings, ...settings })
const problemsIn = (findings) => findings.filter(({ isOk }) => !isOk).map(({ text }) => text)
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return `127.0.0.1:${server.address().port}`
}

/** A server that is there, and hangs up on every caller. */
async function broken() {
  const server = createServer().listen(0, '127.0.0.1')
  server.on('connection', (socket) => socket.destroy())
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return `127.0.0.1:${server.address().port}`
}

describe('the command', () => {
  function doctor(settings, ...args) {
    return new Promise((resolve) => {
      const child = execFile(
        process.execPath,
        ['scripts/from-source/run.ts', 'doctor', ...args],
        { env: { PATH: process.env.PATH, ...testSettings, ...settings } },
        (_, stdout) => resolve({ status: child.exitCode, lines: stdout.trim().split('\n') }),
      )
    })
  }

  test('with all but mail down, it names each service, sends the mail and prints no secret', async () => {
    const [relay, down] = [await startRelay(), await broken()]
    const settings = {
      APP_URL: `http://${down}`,
      DATABASE_URL: `postgres://app:database-password@${down}/app`,
      SMTP_URL: relay.loginUrl('127.0.0.1'),
      STRIPE_API_URL: `http://${down}`,
    }

    const { status, lines } = await doctor(settings, '--send-to', 'me@example.test')

    expect(status).toBe(1)
    expect(lines).toEqual(lines.map(() => expect.stringMatching(/^(ok {3}|WRONG) [\w ]+: \S/)))
    expect(lines).toEqual(
      expect.arrayContaining(
        matching(
          /^WRONG billing: .*STRIPE_SECRET_KEY/,
          /^WRONG database: DATABASE_URL: cannot connect/,
          /^ok +mail: .* accepts the login/,
          /^ok +mail: A test mail to me@example.test/,
          /^WRONG public URL: .* cannot be reached/,
          /^WRONG worker: A check could not be made/,
        ),
      ),
    )
    expect(relay.to('me@example.test')).toHaveLength(1)
    expect(lines.join()).not.toMatch(/database-password|relay.{1,3}password|_tests|for-tests/)
  })

  test('a wrong setting is its one finding', async () => {
    expect(await doctor({ PORT: 'eighty' })).toEqual({
      status: 1,
      lines: matching(/^WRONG PORT is wrong/),
    })
  })
})

test('a secret that a service quotes is blanked, and a finding stays on one line', async () => {
  const config = configOf({ SMTP_URL: 'smtp://user:relay%2Fpassword@relay.example.test' })
  const quoted = [config.env.APP_SECRET, 'relay/password', btoa('\0user\0relay/password')]
  const instance = { run: async () => [{ isOk: false, text: quoted.join('\n') }] }
  const discovery = { getProviders: () => [{ instance }], getMetadataByDecorator: () => 'kites' }

  expect(problemsIn(await new Doctor(config, discovery).run({}))).toEqual(['kites: … … …'])
})

test.each([
  [{ remoteAddress: '203.0.113.5', encrypted: true, authorized: true }, true],
  [{ remoteAddress: '203.0.113.5', encrypted: true, authorized: false }, false],
  [{ remoteAddress: '203.0.113.5' }, false],
  [{ remoteAddress: '2001:db8::5' }, false],
  [{ remoteAddress: '172.28.0.3' }, true],
  [{ remoteAddress: '::ffff:10.0.0.3' }, true],
])('a connection like %o passes: %s', (socket, isOk) => {
  expect(judgeEncryption('It connects', socket, 'use TLS').isOk).toBe(isOk)
})

describe('the database', () => {
  const problems = async (settings) =>
    problemsIn(await new DiagnoseDatabase(configOf(settings)).run())
  const migrated = () => createDatabase(inject('postgresUrl'), { from: 'migrated' })

  test('a migrated one passes, and an empty one is told to migrate', async () => {
    expect(await problems({ DATABASE_URL: await migrated() })).toEqual([])
    expect(await problems({ DATABASE_URL: await createDatabase(inject('postgresUrl')) })).toEqual([
      'No migration has run: run the db:migrate command.',
    ])
  })

  test.each([
    [`DELETE FROM _prisma_migrations WHERE migration_name ~ 'first_tables'`, /\d_first_tables\)/],
    [`UPDATE _prisma_migrations SET checksum = ''`, /was edited after it ran/],
    ['UPDATE pgboss.version SET version = 1', /job queue is at version 1, older/],
    ['UPDATE pgboss.version SET version = 999', /job queue is at version 999, newer/],
    [
      `INSERT INTO pgboss.bam (name, version, table_name, command) VALUES ('', 1, '', '')`,
      /indexes of the job queue are not built/,
    ],
    ['ALTER TABLE prices DISABLE ROW LEVEL SECURITY', /does not guard prices:/],
    ['ALTER TABLE roles NO FORCE ROW LEVEL SECURITY', /does not guard roles:/],
    ['DROP POLICY tenant_isolation ON roles', /does not guard roles:/],
    ['CREATE POLICY everyone ON roles USING (true)', /does not guard roles:/],
  ])('%s is found', async (sql, problem) => {
    const DATABASE_URL = await migrated()
    await query(DATABASE_URL, sql)

    expect(await problems({ DATABASE_URL })).toEqual(matching(problem))
  })

  test('the owner as the tenant role is found', async () => {
    const DATABASE_URL = await migrated()

    expect(await problems({ DATABASE_URL, DATABASE_TENANT_URL: DATABASE_URL })).toEqual(
      matching(/^DATABASE_TENANT_URL: the tenant role owns tables/),
    )
  })
})

describe('mail', () => {
  const plain = (relay) => relay.loginUrl('127.0.0.1')

  test.each([
    ['no TLS', {}, (relay) => relay.loginUrl(), /STARTTLS.*requireTLS=false/],
    ['an untrusted certificate', withStartTls, plain, /certificate.*NODE_EXTRA_CA_CERTS/],
    ['the wrong scheme', {}, (relay) => relay.url.replace('smtp', 'smtps'), /smtps:\/\/ is for/],
    ['another password', { password: 'another' }, plain, /535.*check the user and password/],
    ['no login', { disabledCommands: ['AUTH', 'STARTTLS'] }, plain, /offers no login/],
    ['a refusal to talk', { onConnect: (_, done) => done(new Error('Busy')) }, plain, /Busy/],
  ])('a relay with %s is found', async (_, options, urlOf, problem) => {
    expect(await problems(urlOf(await startRelay(options)))).toEqual(matching(problem))
  })

  test('a relay that hangs up is found', async () => {
    expect(await problems(`smtp://${await broken()}`)).toEqual(matching(/cannot be used/))
  })

  test.each(['550 5.1.1 No such user', '553 5.7.1 Sender rejected'])(
    'a test mail that gets "%s" is not called sent',
    async (reply) => {
      const { url } = await startRelay(refusing(reply))

      expect(await problems(url)).toEqual([])
      expect(await problems(url, 'me@example.test')).toEqual(matching(`${reply}.*MAIL_FROM`))
    },
  )

  async function problems(SMTP_URL, sendTo?) {
    const config = configOf({ SMTP_URL })
    const diagnosis = new DiagnoseMail(config, new SmtpTransport(config, createLog(config)))
    return problemsIn(await diagnosis.run({ sendTo }))
  }
})

describe('a running API', () => {
  useApp({ settings: { TRUSTED_PROXIES: '127.0.0.1' } })

  /** Serves a page, and passes /api on as a proxy does. */
  const proxy = (headers = { 'x-forwarded-for': '198.51.100.7' }) =>
    listen((incoming, outgoing) => {
      if (incoming.url === '/') return outgoing.end('A page')
      const options = { headers: { ...incoming.headers, ...headers } }
      request(app.url + incoming.url, options, (response) => {
        response.pipe(outgoing.writeHead(response.statusCode, response.headers))
      }).end()
    })

  async function problems(host, settings = {}) {
    const config = configOf({ APP_ENV: 'production', APP_URL: `http://${host}`, ...settings })
    return problemsIn(await new DiagnosePublicUrl(config).run())
  }

  test('it passes behind a proxy that it trusts, and tells nobody else about that proxy', async () => {
    expect(await problems(await proxy())).toEqual([])

    const { headers } = await fetch(`${app.url}/api/v1/doctor`, { headers: { 'x-doctor': 'x' } })
    expect(headers.has('x-doctor')).toBe(false)
  })

  test('a proxy that names no caller is found', async () => {
    expect(await problems(await proxy({}))).toEqual(matching(/set X-Forwarded-For/))
  })

  test('a URL that leads to another deployment is found', async () => {
    expect(await problems(await proxy(), { APP_SECRET: crypto.randomUUID() })).toEqual(
      matching(/does not reach this API/),
    )
  })

  test('a redirect to another origin, and a web app that is down, are found', async () => {
    const location = 'https://www.example.test/'
    const moved = await listen((_, response) => response.writeHead(308, { location }).end())
    const down = await listen((_, response) => response.writeHead(502).end())

    expect(await problems(moved)).toEqual(matching(/redirects to https:\/\/www/, /does not reach/))
    expect(await problems(down)).toEqual(matching(/502: start the web app/, /does not reach/))
  })

  test('trusting half of the internet is found', async () => {
    const TRUSTED_PROXIES = '10.0.0.0/8,fc00::/7,128.0.0.0/1'

    expect(await problems(await proxy(), { TRUSTED_PROXIES })).toEqual(matching(/has 128.0.0.0/))
  })

  test('a server is not taken for a worker, and a worker is seen', async () => {
    const problems = async () => problemsIn(await app.nest.get(DiagnoseWorker).run())
    expect(await problems()).toEqual(matching(/^No worker is running/))

    await app.nest.get(Jobs).work()

    await expect.poll(problems, { interval: 500 }).toEqual([])
  })
})
