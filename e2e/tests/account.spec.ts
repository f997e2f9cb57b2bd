import { PASSWORD, signIn, signOut } from '../support/accounts.ts'
import { mailedLink } from '../support/inbox.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'
import { startOrganisation } from '../support/organisations.ts'

const NEW_PASSWORD = 'another long password'

test('an address is confirmed by a press, not by opening the link', async ({ page }) => {
  const email = await startOrganisation(page, 'Postbox', '/team')
  const link = await mailedLink(page, email, '/verify-email')
  await visit(page, link)
  await expect(page.getByRole('button', { name: 'Confirm my address' })).toBeVisible()
  await expectAccessible(page)

  await visit(page, '/en/postbox/team')
  await page.getByRole('button', { name: 'Invite' }).click()
  await expect(page.getByRole('dialog')).toContainText('confirm your own address')
  await page.getByRole('dialog').getByRole('button', { name: 'Resend link' }).click()
  await expect.poll(() => mailedLink(page, email, '/verify-email')).not.toBe(link)

  await visit(page, await mailedLink(page, email, '/verify-email'))
  await page.getByRole('button', { name: 'Confirm my address' }).click()
  await page.getByRole('link', { name: 'Continue' }).click()
  await expect(page.getByRole('heading', { name: 'Hello' })).toBeVisible()
  await expect(page.getByRole('button', { name: 'Resend link' })).toHaveCount(0)
})

test('a forgotten password is replaced through the mail', async ({ page }) => {
  const email = await startOrganisation(page, 'Locksmith')
  await signOut(page)
  await page.getByRole('link', { name: 'Forgot your password?' }).click()
  await expect(page.getByRole('heading', { name: 'Forgot your password?' })).toBeVisible()
  await page.getByLabel('Email', { exact: true }).fill(email)
  await page.getByRole('button', { name: 'Send the link' }).click()
  await expect(page.getByText('a link is on its way')).toBeVisible()
  await expectAccessible(page)

  await visit(page, await mailedLink(page, email, '/reset-password'))
  await page.getByLabel('New password').fill(NEW_PASSWORD)
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Change password' }).click()
  await signIn(page, email, NEW_PASSWORD)
  await expect(page).toHaveURL('/en/locksmith')
})

test('the profile sets the password, the language, and the time zone of dates', async ({
  page,
}) => {
  // Eleven hours behind UTC or fourteen ahead: one of the two is always on another day.
  const timeZone = new Date().getUTCHours() < 10 ? 'Pacific/Pago_Pago' : 'Pacific/Kiritimati'
  await startOrganisation(page, 'Atlas')
  await page.getByRole('button', { name: /Account menu/ }).click()
  await page.getByRole('menuitem', { name: 'Your account' }).click()

  await page.getByLabel('Current password').fill(PASSWORD)
  await page.getByLabel('New password').fill(NEW_PASSWORD)
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Change password' }).click()
  await expect(page.getByText('Password changed', { exact: true })).toBeVisible()

  await page.getByLabel('Time zone').fill(timeZone)
  await page.getByRole('option', { name: timeZone.replaceAll('_', ' ') }).click()
  await page.getByLabel('Language').selectOption('Français')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page).toHaveURL('/fr/account')

  await visit(page, '/fr/atlas/team')
  const { user } = (await (await page.request.get('/api/v1/auth/me')).json()).data
  const day = new Date(user.created_at).toLocaleDateString('fr', { dateStyle: 'medium', timeZone })
  await expect(page.getByText(`Membre depuis le ${day}`)).toBeVisible()
})

test('a page with a token is not cached or indexed, and sends no referrer', async ({ request }) => {
  for (const path of [
    'auth/callback',
    'auth/link',
    'confirm-email',
    'invitations',
    'reset-password',
    'verify-email',
  ]) {
    expect((await request.get(`/fr/${path}?token=secret`)).headers()).toMatchObject({
      'cache-control': 'no-store',
      'referrer-policy': 'no-referrer',
      'x-robots-tag': 'noindex',
    })
  }
})
