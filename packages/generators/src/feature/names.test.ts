import { expect, test } from 'vitest'
import { repository } from '../../test/copy.ts'
import { Draft } from '../project/draft.ts'
import { namesOf } from './names.ts'
import { assertFree, nounFor } from './taken.ts'

const draft = new Draft(repository)

test.each([
  ['support-tickets', 'support-tickets', 'SupportTicket'],
  ['SupportTickets', 'support-tickets', 'SupportTicket'],
  ['support_ticket', 'support-tickets', 'SupportTicket'],
  [' SUPPORT TICKETS ', 'support-tickets', 'SupportTicket'],
  ['person', 'people', 'Person'],
  ['people', 'people', 'Person'],
  ['category', 'categories', 'Category'],
  ['address', 'addresses', 'Address'],
  ['order-status', 'order-statuses', 'OrderStatus'],
  ['FAQs', 'faqs', 'Faq'],
  ['sensorData', 'sensor-data', 'SensorData'],
  ['top-10-lists', 'top-10-lists', 'Top10List'],
])('"%s" is served at %s, from the model %s', (typed, slug, One) => {
  expect(namesOf(typed)).toMatchObject({ slug, One })
})

test('an uncountable name keeps one and many apart', () => {
  expect(namesOf('equipment')).toMatchObject({ One: 'Equipment', Many: 'EquipmentList' })
})

test.each([
  ['', 'Start with a letter'],
  ['2fa-codes', 'Start with a letter'],
  ['../escape', 'Start with a letter'],
  ['cafés', 'Start with a letter'],
  ['title:string', 'Start with a letter'],
  ['x'.repeat(39), 'too long'],
  ['classes', 'reserved word'],
  ['strings', 'reserved word'],
  ['forms', 'reserved word'],
  ['team', 'team.spec.ts exists'],
  ['settings', 'core/settings exists'],
  ['users', 'the schema has User'],
  ['invoice', 'the schema has Invoice'],
  ['pages', 'the contracts export'],
  ['errors', 'reserved word'],
  ['seats', 'messages under "seats"'],
])('"%s" is refused: %s', (typed, reason) => {
  expect(() => assertFree(draft, namesOf(typed))).toThrow(reason)
})

test.each([
  ['sample-kites', 'kite'],
  ['sample-cases', 'sampleCase'],
  ['sample-pages', 'samplePage'],
  ['sample-roles', 'sampleRole'],
  ['slots', 'slotRow'],
])('code calls one of the %s a %s', (typed, noun) => {
  expect(nounFor(draft, namesOf(typed))).toBe(noun)
})
