import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { app, createUser, PASSWORD, useApp, visitor, wrongFields } from '#testing'

useApp()

function spellings() {
  const name = randomUUID()
  return [`${name}@bäckerei-lenz.test`, `${name}@xn--bckerei-lenz-gcb.test`]
}
const signedInAs = async (email) =>
  (await visitor.post('/auth/login', { email, password: PASSWORD }).expect(200)).body.data.user.id

test.each([0, 1])(
  'an account stored in spelling %i is reached by both, and has no twin made',
  async (stored) => {
    const both = spellings()
    const user = await createUser({ email: both[stored] })

    for (const email of both) {
      expect(await signedInAs(email)).toBe(user.id)
      const twin = await visitor.post('/auth/register', {
        name: 'Ute',
        email,
        password: PASSWORD,
        tenant_name: 'Lenz',
      })
      expect(wrongFields(twin)).toEqual(['email'])
    }
  },
)

test('two accounts that already share a mailbox are each reached by their own spelling', async () => {
  const both = spellings()
  const users = [await createUser({ email: both[0] }), await createUser()]
  await app.system.user.update({ where: { id: users[1].id }, data: { email: both[1] } })

  expect([await signedInAs(both[0]), await signedInAs(both[1])]).toEqual(users.map(({ id }) => id))
})
