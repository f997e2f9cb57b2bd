import { PASSWORD } from '../support/accounts.ts'
import { ageSignIns, runSql } from '../support/database.ts'
import {
  connectLocalProvider,
  leaveForProvider,
  shownValue,
  startEnterprise,
  turnOn,
} from '../support/enterprise.ts'
import { confirmAddress } from '../support/organisations.ts'
import { SIMPLESAMLPHP, startSamlProvider } from '../support/saml-provider.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'
import { answerProvider } from '../support/ways-in.ts'

test('SAML is set up, joined through, and survives a replaced certificate', async ({
  page,
  otherPage,
  allowError,
  baseURL,
}) => {
  test.skip(!SIMPLESAMLPHP, 'It needs SIMPLESAMLPHP_DIR.')
  allowError(/status of 40[13]|127\.0\.0\.1.*favicon/)
  const email = 'new@federated.test'
  const dialog = page.getByRole('dialog')
  await startEnterprise(page, 'Federated')
  const app = {
    entityId: await shownValue(page, 'Entity ID'),
    acsUrl: await shownValue(page, 'ACS URL'),
  }
  const provider = await startSamlProvider(Number(new URL(baseURL).port) + 9, [email], app)
  async function runTest() {
    await page.getByRole('button', { name: 'Run a test' }).click()
    await provider.answer(page, email)
  }

  try {
    await page.getByRole('button', { name: 'Connect with SAML' }).click()
    const metadata = await (await fetch(provider.metadataUrl)).text()
    await dialog.getByLabel('File').setInputFiles({
      name: 'idp.xml',
      mimeType: 'text/xml',
      buffer: Buffer.from(`\uFEFF${metadata}`, 'utf16le'),
    })
    await expectAccessible(page)
    await dialog.getByRole('button', { name: 'Save' }).click()
    await runTest()
    await expect(
      page.getByText(`The test passed: Person 0, ${email}, with the id u0.`),
    ).toBeVisible()
    await turnOn(page, 'Let new people join')

    provider.replaceCertificate()
    await leaveForProvider(otherPage, email)
    await provider.answer(otherPage, email)
    await expect(otherPage.getByRole('main').getByRole('alert')).toContainText(
      'fits none of the saved certificates',
    )

    await page.getByRole('button', { name: 'Edit' }).click()
    await dialog.getByRole('radio', { name: 'from a URL' }).check()
    await dialog.getByLabel('Metadata URL').fill(provider.metadataUrl)
    await dialog.getByRole('button', { name: 'Save' }).click()
    await expect(dialog).toBeHidden()
    await leaveForProvider(otherPage, email)
    await provider.answer(otherPage, email)
    await expect(otherPage).toHaveURL('/en/federated')
  } finally {
    await provider.stop()
  }
})

test('a member is sent to the provider once it is required, and proves themselves there', async ({
  page,
  otherPage,
  allowError,
}) => {
  allowError(/status of 40[13]/)
  const email = 'member@strict.test'
  await startEnterprise(page, 'Strict')
  await otherPage.request.post('/api/v1/auth/register', {
    data: { name: 'Member', email, password: PASSWORD, tenant_name: 'Aside' },
  })
  await runSql(
    page,
    `INSERT INTO memberships (tenant_id, user_id, role_id)
     SELECT t.id, u.id, r.id FROM tenants t JOIN roles r ON r.tenant_id = t.id AND r.name = 'admin', users u
     WHERE t.slug = 'strict' AND u.email = $1`,
    email,
  )
  await visit(otherPage, '/en/strict')
  await confirmAddress(otherPage, email)

  await connectLocalProvider(page)
  await page.getByRole('button', { name: 'Run a test' }).click()
  await answerProvider(page, email)
  await expect(page.getByText('The test passed')).toBeVisible()
  await turnOn(page, 'Require single sign-on')
  await expectAccessible(page)

  await visit(otherPage, '/en/strict/sso')
  await expect(otherPage.getByText('Strict requires single sign-on')).toBeVisible()
  await otherPage.getByRole('link', { name: 'Continue with SSO' }).click()
  await expect(otherPage.getByLabel('Email')).toHaveValue(email)
  await expectAccessible(otherPage)
  await otherPage.getByRole('button', { name: 'Continue with SSO' }).click()
  await answerProvider(otherPage, email)
  await expect(otherPage).toHaveURL('/en/strict/sso')

  await otherPage.getByRole('textbox', { name: 'Domain' }).fill('second.test')
  await ageSignIns(otherPage, email)
  await otherPage.getByRole('button', { name: 'Add the domain' }).click()
  const opened = otherPage.context().waitForEvent('page')
  await otherPage.getByRole('button', { name: 'Continue with SSO' }).click()
  await answerProvider(await opened, email)
  await expect(otherPage.getByText('_sso-verification.second.test')).toBeVisible()
})
