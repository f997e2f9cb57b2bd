import { snakeCase } from '@repo/contracts'
import { expect, test } from 'vitest'
import { fieldsOf } from './fields.ts'

test.each([
  ['due_at:date?', 'due_at', 'date', true],
  ['dueAt:Date', 'due_at', 'date', false],
  ['Due-At?: date,', 'due_at', 'date', true],
  ['imageURL:string', 'image_url', 'string', false],
  ['line_1:string', 'line_1', 'string', false],
  ['line2:integer', 'line2', 'int', false],
  ['plan_b_x:text', 'plan_b_x', 'text', false],
  ['done:bool?', 'done', 'boolean', false],
])('%s travels as %s', (typed, wireName, type, isOptional) => {
  const [field] = fieldsOf(typed)

  expect(field).toMatchObject({ wireName, type, isOptional })
  expect(snakeCase(field.name)).toBe(wireName)
})

test.each([
  [' ', 'needs a field'],
  ['title', 'is not a field'],
  ['title:', 'is not a field'],
  ['1st:int', 'is not a field'],
  ['a:b:int', 'is not a field'],
  ['title:varchar', 'The types are string, text, int, date, boolean'],
  ['title:constructor', 'is not a type'],
  ['price:float', 'whole cents'],
  ['due_at:date dueAt:int', 'due_at is there twice'],
  ['ID:int', 'has id already'],
  ['tenant_id:string', 'has tenant_id already'],
  ['createdAt:date', 'has created_at already'],
  ['xmin:int', 'has xmin already'],
  ['state:enum=one', 'two or more different values'],
  ['state:enum=a,b?', 'state:enum=none,a,b'],
  ['size:int=3', 'Only enum, ref and refs'],
  ['client:ref', 'client:ref=customers'],
  ['client_id:ref=clients', 'as in client:ref'],
  ['client:ref=clients client_id:int', 'client_id is there twice'],
  ['price:money price_cents:int', 'price_cents is there twice'],
  ['tags:refs', 'tags:refs=customers'],
  ['locale:translated', 'reserved word'],
  ['class:string', 'reserved word'],
])('"%s" is refused: %s', (typed, reason) => {
  expect(() => fieldsOf(typed)).toThrow(reason)
})

test('commas part both fields and values', () => {
  const fields = fieldsOf('state:enum=open, On-Hold,title:string, body:text?')

  expect(fields.map(({ name }) => name)).toEqual(['state', 'title', 'body'])
  expect(fields[0].options.map(({ value }) => value)).toEqual(['open', 'on_hold'])
})
