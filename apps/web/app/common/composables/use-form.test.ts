import { routes } from '@repo/contracts'
import { expect, test, vi } from 'vitest'
import { inComponent } from '~~/test/in-component'
import { ApiError } from '../api/api-error'
import { draftBeingSaved } from '../api/drafts'
import { useForm } from './use-form'

const valid = { name: 'Test', email: ' User@Example.test ', password: 'long enough' }
const formWith = (values, submit, route) =>
  inComponent(
    () => useForm({ schema: routes.register.body, initial: () => ({ ...values }), submit }),
    route,
  )
const refusing = (fieldErrors) => () =>
  Promise.reject(
    new ApiError({ status: 422, code: 'VALIDATION_FAILED', message: 'No.', fieldErrors }),
  )

test('wrong input is named at its field, in the page’s language, and not sent', async () => {
  const submit = vi.fn()
  const form = await formWith({ ...valid, password: 'short' }, submit, '/fr')
  await form.submit()

  expect(form.field('password').error).toBe('Saisissez au moins 8 caractères.')
  expect(submit).not.toHaveBeenCalled()
})

test('a double click sends the tidied values once', async () => {
  const submit = vi.fn(async () => {})
  const form = await formWith(valid, submit)
  await Promise.all([form.submit(), form.submit()])

  expect(submit).toHaveBeenCalledExactlyOnceWith({ ...valid, email: 'user@example.test' })
})

test('the server’s error stays at its field until that field changes', async () => {
  const form = await formWith(valid, refusing({ email: ['Taken.'] }))
  await form.submit()
  form.values.name = 'Other'
  expect([form.field('email').error, form.error]).toEqual(['Taken.', undefined])

  form.values.email = 'other@example.test'
  expect(form.field('email').error).toBeUndefined()
})

test.each([
  [{}, 'No.'],
  [{ locale: ['Unknown language.'] }, 'Unknown language.'],
])(
  'a refusal with the field errors %o shows on the form, which keeps its values',
  async (errors, shown) => {
    const form = await formWith(valid, refusing(errors))
    await form.submit()

    expect(form).toMatchObject({ error: shown, values: valid, pending: false })
  },
)

test('a bug is thrown, not shown as a refusal', async () => {
  const form = await formWith(valid, () => Promise.reject(new TypeError('Bug')))

  await expect(form.submit()).rejects.toThrow('Bug')
})

test('what is typed during a slow save survives the reset that follows it', async () => {
  const { promise, resolve } = Promise.withResolvers()
  const form = await formWith(valid, () => promise.then(form.reset))
  form.values.name = 'Sent'
  const saving = form.submit()
  form.values.password = 'typed meanwhile'
  resolve()
  await saving

  expect([form.values, form.isDirty]).toEqual([{ ...valid, password: 'typed meanwhile' }, true])
})

test('after a lost response, putting the old value back counts as an edit', async () => {
  const untouched = []
  const form = await formWith(valid, () => {
    untouched.push(Object.keys(draftBeingSaved().untouched))
    return Promise.reject(
      new ApiError({ status: 503, code: 'SERVICE_UNAVAILABLE', message: 'No.' }),
    )
  })
  for (const name of ['Changed', valid.name]) {
    form.values.name = name
    await form.submit()
  }

  expect(untouched).toEqual([
    ['email', 'password'],
    ['email', 'password'],
  ])
})
