import { readdirSync } from 'node:fs'
import {
  auditActions,
  builtInRoles,
  permissions,
  problemKeys,
  subscriptionStatus,
} from '@repo/contracts'
import { expect, test } from 'vitest'
import { readMessages } from '../config/messages'

const folder = new URL('locales/', import.meta.url)
const files = readdirSync(folder).filter((file) => file.endsWith('.json'))
const read = (file) => readMessages(file.replace('.json', ''))

function placeholders(messages, prefix = '') {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string'
      ? [`${prefix}${key} ${[...new Set(value.match(/\{\w+\}/g))].sort().join('')}`]
      : placeholders(value, `${prefix}${key}.`),
  )
}

test.each(files)('%s has the same messages and placeholders as the others', (file) => {
  expect(placeholders(read(file)).sort()).toEqual(placeholders(read(files[0])).sort())
})

test('every problem, role and subscription status in the contracts has its words', () => {
  const { validation, roles, billing } = read(files[0])

  expect(Object.keys(validation).sort()).toEqual(problemKeys.toSorted())
  expect(Object.keys(roles).sort()).toEqual(builtInRoles.toSorted())
  expect(Object.keys(billing.status).sort()).toEqual(subscriptionStatus.options.toSorted())
})

test('every permission has a label, and a group to stand under', () => {
  const { permissions: labels, permissionGroups } = read(files[0])
  const labelled = Object.entries(labels).flatMap(([group, names]) =>
    Object.keys(names).map((name) => `${group}.${name}`),
  )

  expect(labelled.sort()).toEqual(permissions.toSorted())
  expect(Object.keys(permissionGroups).sort()).toEqual(Object.keys(labels).sort())
})

test('every action of the audit log has a name, and every name an action', () => {
  const named = Object.entries(read(files[0]).audit.actions).flatMap(([group, names]) =>
    Object.keys(names).map((name) => `${group}.${name}`),
  )

  expect(named.toSorted()).toEqual(auditActions.toSorted())
})
