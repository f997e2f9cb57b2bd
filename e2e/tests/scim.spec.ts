import {
  connectLocalProvider,
  leaveForProvider,
  shownValue,
  startEnterprise,
} from '../support/enterprise.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'
import { answerProvider } from '../support/ways-in.ts'

test('someone is provisioned, given a role, and deactivated while signed in', async ({
  page,
  otherPage,
  request,
  allowError,
}) => {
  allowError(/status of 40[13]/)
  const email = 'hired@staffed.test'
  await startEnterprise(page, 'Staffed')
  await connectLocalProvider(page)
  await page.getByRole('button', { name: 'Create a token' }).click()
  const headers = {
    authorization: `Bearer ${await page.getByRole('dialog').getByRole('code').innerText()}`,
  }
  await page.getByRole('button', { name: 'I have a copy' }).click()
  const base = await shownValue(page, 'Base URL')

  const { id } = await (
    await request.post(`${base}/Users`, { headers, data: { userName: email } })
  ).json()
  await request.post(`${base}/Groups`, {
    headers,
    data: { displayName: 'IT', members: [{ value: id }] },
  })
  await visit(page, '/en/staffed/sso')
  const mapped = page.waitForResponse((response) => response.request().method() === 'PATCH')
  await page.getByLabel('Role of IT').selectOption('Admin')
  await mapped
  await expectAccessible(page)

  await leaveForProvider(otherPage, email)
  await answerProvider(otherPage, email)
  await expect(otherPage.getByRole('link', { name: 'Single sign-on' }).first()).toBeVisible()

  const data = { Operations: [{ op: 'Replace', path: 'active', value: 'False' }] }
  await expect(await request.patch(`${base}/Users/${id}`, { headers, data })).toBeOK()
  await otherPage.reload()
  await expect(otherPage).toHaveURL(/\/login/)
  await leaveForProvider(otherPage, email)
  await answerProvider(otherPage, email)
  await expect(otherPage.getByText('has deactivated your access')).toBeVisible()
})
