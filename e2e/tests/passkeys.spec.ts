import { signIn, signOut } from '../support/accounts.ts'
import { ageSignIns } from '../support/database.ts'
import { confirmAddress, startOrganisation } from '../support/organisations.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'

test.beforeEach(async ({ page }) => {
  const devTools = await page.context().newCDPSession(page)
  await devTools.send('WebAuthn.enable')
  await devTools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  })
})

async function addPasskey(page, name) {
  await page.getByRole('button', { name: 'Add a passkey' }).click()
  await page.getByLabel('Name', { exact: true }).fill(name)
  await page.getByRole('button', { name: 'Continue' }).click()
}

test('a passkey is added, signs in, gives proof, and opens nothing once removed', async ({
  page,
  allowError,
}) => {
  allowError(/status of 40[39]/)
  const email = await startOrganisation(page, 'Keyring')
  await confirmAddress(page, email)
  await visit(page, '/en/account/security')
  await addPasskey(page, 'Laptop')
  await expect(page.getByText('Never used')).toBeVisible()
  await addPasskey(page, 'The same laptop')
  await expect(page.getByRole('dialog')).toContainText('already has a passkey')
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Cancel' }).click()

  await signOut(page)
  await page.getByLabel('Keep me signed in').check()
  await page.getByRole('button', { name: 'Use a passkey' }).click()
  await expect(page).toHaveURL('/en/keyring')

  await visit(page, '/en/account/security')
  await expect(page.getByRole('region', { name: 'Passkeys' })).toContainText('Last used')
  await ageSignIns(page, email)
  await page.getByRole('button', { name: 'Remove' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click()
  await page.getByRole('button', { name: 'Use a passkey' }).click()
  await expect(page.getByText('You have no passkey yet.')).toBeVisible()
  const cookies = await page.context().cookies()
  expect(cookies.find(({ name }) => name === 'session')?.expires).toBeGreaterThan(0)

  await signOut(page)
  await page.getByRole('button', { name: 'Use a passkey' }).click()
  await expect(page.getByRole('main').getByRole('alert')).toContainText('not accepted')
})

test('a passkey opens an organisation that requires a second factor', async ({
  page,
  allowError,
}) => {
  allowError(/status of 403/)
  const email = await startOrganisation(page, 'Padlock')
  await confirmAddress(page, email)
  await visit(page, '/en/account/security')
  await addPasskey(page, 'Laptop')
  await expect(page.getByText('Never used')).toBeVisible()
  await signOut(page)
  await page.getByRole('button', { name: 'Use a passkey' }).click()
  await expect(page).toHaveURL('/en/padlock')
  await expect(
    await page.request.patch('/api/v1/tenant', { data: { requires_second_factor: true } }),
  ).toBeOK()

  await signOut(page)
  await signIn(page, email)
  await expect(page.getByText('Padlock requires a second factor')).toBeVisible()
  await page.getByRole('button', { name: 'Sign in again' }).click()
  await page.getByRole('button', { name: 'Use a passkey' }).click()

  await expect(page.getByRole('heading', { name: 'Second factor' })).toBeHidden()
  await expect(page.getByText('Padlock requires a second factor')).toBeHidden()
  await expect(await page.request.get('/api/v1/tenant')).toBeOK()
})
