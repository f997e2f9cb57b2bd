import type { Page } from '@playwright/test'
import { runSql } from './database.ts'
import { startOrganisation } from './organisations.ts'
import { expect, visit } from './test.ts'

/** Ends on the single sign-on page, with `<name>.test` verified. */
export async function startEnterprise(page: Page, name: string) {
  const slug = name.toLowerCase()
  await startOrganisation(page, name)
  await runSql(
    page,
    `INSERT INTO tenant_overrides (tenant_id, code, value, reason)
     SELECT id, code, 9, 'Test' FROM tenants, unnest('{sso,team-members}'::text[]) code WHERE slug = $1`,
    slug,
  )
  await visit(page, `/en/${slug}/sso`)
  await page.getByRole('textbox', { name: 'Domain' }).fill(`${slug}.test`)
  await page.getByRole('button', { name: 'Add the domain' }).click()
  await page.getByRole('button', { name: 'Verify' }).click()
  await expect(page.getByText('Verified', { exact: true })).toBeVisible()
}

export const shownValue = (page: Page, name: string) =>
  page.getByRole('group', { name }).getByRole('code').innerText()

export async function turnOn(page: Page, rule: string) {
  await page.getByRole('checkbox', { name: rule }).check()
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('Saved.', { exact: true }).first()).toBeVisible()
}

export async function connectLocalProvider(page: Page) {
  await page.getByRole('button', { name: 'Connect with OIDC' }).click()
  await page.getByRole('button', { name: 'Fill in the local provider' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

/** Ends at the provider. */
export async function leaveForProvider(page: Page, email: string) {
  await visit(page, '/en/login')
  await page.getByRole('link', { name: 'Continue with SSO' }).click()
  await page.waitForURL(/auth\/sso/)
  await page.getByLabel('Email').fill(email)
  await page.getByRole('button', { name: 'Continue with SSO' }).click()
}
