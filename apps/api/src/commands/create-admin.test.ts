import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { actingAs, app, createUser, PASSWORD, testSettings, useApp, visitor } from '#testing'

useApp()

function createAdmin(email, input) {
  const { DATABASE_URL } = app.config.env
  const { status, stderr } = spawnSync(
    process.execPath,
    ['scripts/from-source/run.ts', 'admin:create', '--email', email],
    { env: { ...testSettings, APP_ENV: 'production', DATABASE_URL }, input, encoding: 'utf8' },
  )
  return { status, stderr }
}

const isAdmin = async (email, password) =>
  (await visitor.post('/auth/login', { email, password })).body.data?.user.is_platform_admin

test('admin:create makes the first platform admin, with the password from standard input', async () => {
  expect(createAdmin(' First@Example.test', 'a long admin phrase\r\n').status).toBe(0)

  expect(await isAdmin('first@example.test', 'a long admin phrase')).toBe(true)
})

test('it refuses a weak password in one line', () => {
  expect(createAdmin('weak@example.test', 'password\n')).toEqual({
    status: 1,
    stderr: 'password: This password is too common. Choose another.\n',
  })
})

test('it promotes a verified account as it is, and takes an unverified one from whoever made it', async () => {
  const [verified, squatted] = [await createUser(), await createUser({ emailVerifiedAt: null })]

  createAdmin(verified.email, '')
  createAdmin(squatted.email, 'a long admin phrase')

  expect(await isAdmin(verified.email, PASSWORD)).toBe(true)
  expect(await isAdmin(squatted.email, PASSWORD)).toBeUndefined()
  expect(await isAdmin(squatted.email, 'a long admin phrase')).toBe(true)
  await actingAs(squatted).get('/auth/me').expect(401)
})
