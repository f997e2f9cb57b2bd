import { signUp } from '../support/accounts.ts'
import { subscribeToStarter } from '../support/organisations.ts'
import { expect, test, visit } from '../support/test.ts'

test('over HTTPS, a customer signs up, pays, upgrades and cancels', async ({ page, context }) => {
  const subscription = page.getByRole('region', { name: 'Subscription' })
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const link = (name: string) => page.getByRole('link', { name, exact: true })

  await test.step('signs up', async () => {
    await visit(page, '/en/register')
    await signUp(page, 'Sawmill')
    await expect(page).toHaveURL(/^https:.*\/en\/sawmill/)
    expect(await context.cookies()).toContainEqual(
      expect.objectContaining({ name: '__Host-session', secure: true, httpOnly: true }),
    )
  })

  await test.step('pays', async () => {
    await visit(page, '/en/sawmill/billing')
    await subscribeToStarter(page)
    await expect(page).toHaveURL(/^https:.*\/en\/sawmill\/billing/)
    await expect(subscription).toContainText('€9.00 per month')
  })

  await test.step('upgrades', async () => {
    await button('Choose Business').click()
    const row = page.getByRole('dialog').getByRole('row', { name: 'Due now' })
    const due = await row.getByRole('cell').innerText()
    await button('Pay and change').click()
    await expect(subscription).toContainText('€29.00 per month')
    await link('Invoices').click()
    await expect(page.getByRole('link', { name: `Paid ${due}` })).toBeVisible()
    await expect(page.getByRole('link', { name: 'Paid €9.00' })).toBeVisible()
  })

  await test.step('cancels', async () => {
    await link('Subscription').click()
    await button('Cancel subscription').click()
    await page.getByRole('radio', { name: 'At once' }).check()
    await button('Yes, cancel').click()
    await expect(subscription).toContainText('Canceled')
  })
})
