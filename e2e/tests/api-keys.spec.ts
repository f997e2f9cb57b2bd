import { PASSWORD } from '../support/accounts.ts'
import { ageSignIns } from '../support/database.ts'
import { startOrganisation } from '../support/organisations.ts'
import { expect, expectAccessible, test } from '../support/test.ts'
import { takeSecret } from '../support/ways-in.ts'

test('a key is made after proof with nothing retyped, shows its use, and is revoked', async ({
  page,
  request,
  allowError,
}) => {
  allowError(/status of 403/)
  await ageSignIns(page, await startOrganisation(page, 'Robots', '/settings'))
  await page.getByRole('button', { name: 'New API key' }).click()
  await page.getByLabel('Name', { exact: true }).fill('Nightly report')
  await page.getByRole('dialog').getByLabel('Expires').selectOption('In 30 days')
  await page.getByLabel('See the subscription').check()
  await expectAccessible(page)

  const proof = page.getByRole('dialog', { name: 'Confirm that it is you' })
  await page.getByRole('button', { name: 'Create key' }).click()
  await proof.getByLabel('Password').press('Escape')
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Sign in again')
  await page.getByRole('button', { name: 'Create key' }).click()
  await proof.getByLabel('Password').fill(PASSWORD)
  await proof.getByRole('button', { name: 'Confirm' }).click()
  const [token] = await takeSecret(page, 'Your new API key')

  const keys = page.getByRole('region', { name: 'API keys' })
  await expect(keys).toContainText(/Nightly report.*See the subscription.*Never used · Expires/)
  const call = () =>
    request.get('/api/v1/tenant', { headers: { authorization: `Bearer ${token}` } })
  await expect(await call()).toBeOK()
  await page.reload()
  await expect(keys).toContainText('Last used')
  await expect(keys).not.toContainText(token)
  await expectAccessible(page)

  await keys.getByRole('button', { name: 'Revoke' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click()
  await expect(keys).toContainText('There is no API key yet.')
  expect((await call()).status()).toBe(401)
})
