import { startOrganisation } from '../support/organisations.ts'
import { expect, expectAccessible, test } from '../support/test.ts'

test('an endpoint is added, tested, seen to receive, and deleted', async ({
  page,
  allowError,
  baseURL,
}) => {
  allowError(/status of 4(22|04)/)
  const dialog = page.getByRole('dialog')
  const receiver = `${baseURL}/api/dev/webhooks`
  await startOrganisation(page, 'Hooked', '/webhooks')

  await page.getByRole('button', { name: 'New endpoint' }).click()
  await dialog.getByLabel('URL').fill('https://192.168.1.1/hook')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect(dialog.getByLabel('URL')).toHaveAccessibleDescription(/private network/)
  await dialog.getByLabel('URL').fill(receiver)
  await dialog.getByRole('checkbox', { name: 'All events' }).uncheck()
  await dialog.getByRole('checkbox', { name: 'member.joined' }).check()
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText(/^whsec_/)).toBeVisible()
  await page.getByRole('button', { name: 'I have a copy' }).click()

  await page.getByRole('link', { name: '1 event' }).click()
  await page.getByRole('button', { name: 'Send a test' }).click()
  await page.getByText('Delivered').click()
  await expect(page.getByText('{"received":true}')).toBeVisible()
  await expectAccessible(page)
  expect(await (await page.request.get(receiver)).text()).toContain('webhook.test')

  await page.getByRole('button', { name: 'Turn off' }).click()
  await expect(page.getByRole('button', { name: 'Send a test' })).toBeDisabled()
  await page.getByRole('button', { name: 'Delete' }).click()
  await dialog.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('There is no endpoint yet')).toBeVisible()
})
