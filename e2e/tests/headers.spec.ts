import { ERROR_PAGE, expect, test, visit } from '../support/test.ts'

test('cached, browser-rendered and error pages all have the security headers', async ({
  request,
}) => {
  for (const path of ['/en/pricing', '/en/pricing', '/en/acme/team', '/en/no/such/page/here']) {
    const headers = (await request.get(path, { headers: { accept: 'text/html' } })).headers()

    expect(headers['content-security-policy'], path).toMatch(/script-src 'self'( 'sha256-\S+')*;/)
    expect(headers['content-security-policy']).toContain("frame-ancestors 'none'")
    expect(headers).toMatchObject({
      'cross-origin-opener-policy': 'same-origin',
      'referrer-policy': expect.stringMatching(/^(strict-origin|no-referrer)$/),
      'strict-transport-security': expect.stringContaining('max-age=31536000'),
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
    })
  }
})

test('the API’s answers keep their own headers', async ({ request }) => {
  const headers = (await request.get('/api/v1/auth/providers')).headers()

  expect(headers['content-security-policy']).toMatch(/^default-src 'none'/)
  expect(headers['permissions-policy']).toBeUndefined()
})

test('a script that is put into a page does not run, and is reported', async ({
  page,
  problems,
  allowError,
}) => {
  allowError(/CSP violation|Content Security Policy/)
  await visit(page, '/en/pricing')

  await page.evaluate(() => {
    const script = document.createElement('script')
    script.textContent = 'document.body.dataset.ran = "yes"'
    document.body.append(script)
  })

  await expect.poll(() => problems.join()).toContain('CSP violation: script-src')
  await expect(page.locator('body')).not.toHaveAttribute('data-ran')
})

test('the error page runs under the policy', async ({ page, allowError }) => {
  allowError(ERROR_PAGE)
  allowError(/status of 404/)
  await visit(page, '/en/no/such/page/here')

  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible()
})

test('no request names a token in its referrer, even from the sign-in page', async ({
  page,
  allowError,
}) => {
  allowError(/status of 401/)
  const referrers = new Set<string | undefined>()
  page.on('request', (request) => referrers.add(request.headers().referer))

  await visit(page, '/en/confirm-email?token=secret')
  await expect(page).toHaveURL(/login.*secret/)
  await visit(page, page.url())

  expect([...referrers].filter(Boolean)).toEqual([new URL('/', page.url()).href])
})

test('the API reference renders with no violation and no other host', async ({ page }) => {
  await page.goto('/api/docs/')

  await expect(page.getByRole('heading', { name: / API$/ })).toBeVisible()
  await page.getByRole('button', { name: 'Open Group - Team' }).click()
  await page.getByRole('link', { name: 'List the roles' }).first().click()
  await expect(page.getByRole('heading', { name: 'List the roles' })).toBeVisible()
})
