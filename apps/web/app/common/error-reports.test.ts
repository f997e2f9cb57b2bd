import { expect, onTestFinished, test, vi } from 'vitest'
import { inComponent } from '~~/test/in-component'
import { ApiError } from './api/api-error'
import { reportOf } from './error-reports'

test('a report has no token and nothing that was typed', () => {
  const error = new TypeError('“typed” is not valid at /_nuxt/typed:1:1')
  error.stack = `TypeError: ${error.message}
    at save (https://app.test/_nuxt/form.js?v=1:10:20)
    at https://app.test/en/reset-password?token=secret:1:2`

  expect(reportOf(error, '/en/login')).toEqual({
    name: 'TypeError',
    page: '/en/login',
    frames: ['/_nuxt/form.js:10:20'],
  })
  expect(reportOf('typed', undefined)).toEqual({ name: 'string', frames: [] })
})

test('a failed call reaches the hook once, however many ways it arrives', async () => {
  const nuxtApp = await inComponent(useNuxtApp, '/en/login')
  const tracker = vi.fn()
  onTestFinished(nuxtApp.hook('error:report', tracker))
  const error = new ApiError({
    status: 422,
    code: 'VALIDATION_FAILED',
    message: 'typed',
    requestId: 'r1',
    fieldErrors: { name: ['typed'] },
  })

  await nuxtApp.callHook('api:failed', error)
  dispatchEvent(new ErrorEvent('error', { error }))

  expect(tracker.mock.calls).toMatchObject([[{ code: 'VALIDATION_FAILED', requestId: 'r1' }]])
  expect(JSON.stringify(tracker.mock.calls)).not.toContain('typed')
})
