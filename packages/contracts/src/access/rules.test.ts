import { expect, test } from 'vitest'
import { defineRules } from './rules.ts'

const commentRules = defineRules(({ can, cannot }, actor) => {
  can('edit', { authorId: actor.userId })
  if (actor.can('tenant.update')) can(['edit', 'manage'])
  cannot('edit', { isLocked: true }, 'IN_USE')
})

const author = commentRules.for({ userId: 'author', can: () => false })
const admin = commentRules.for({ userId: 'admin', can: () => true })

test('a condition tells the author from others, and a later rule gives its own error', () => {
  const rows = [
    { authorId: 'author', isLocked: false },
    { authorId: 'other', isLocked: false },
    { authorId: 'author', isLocked: true },
  ]

  expect(rows.map((row) => author.whyNot('edit', row))).toEqual([undefined, 'FORBIDDEN', 'IN_USE'])
  expect(rows.map((row) => admin.may('edit', row))).toEqual([true, true, false])
})

test('the same rules give a list’s filter, and none where nothing is allowed', () => {
  expect(author.where('edit')).toEqual({
    OR: [{ AND: [{ authorId: 'author' }, { NOT: { isLocked: true } }] }],
  })
  expect(author.where('manage')).toBeNull()
})

test('an action called manage allows nothing else', () => {
  expect(admin.may('delete', {})).toBe(false)
})
