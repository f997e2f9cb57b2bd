import messages from '../../apps/web/app/features/product/project-notes/messages/en.json' with { type: 'json' }
import { startOrganisation } from '../support/organisations.ts'
import { expect, expectAccessible, test } from '../support/test.ts'

const words = messages.projectNotes

test('a project note is created, changed, found and deleted', async ({ page }) => {
  const dialog = page.getByRole('dialog')
  const details = page.getByRole('article')
  const row = page.getByRole('main').getByRole('listitem').getByRole('link')
  const field = (label) => dialog.getByLabel(label, { exact: true })
  await startOrganisation(page, 'ProjectNotesTeam')
  await page.getByRole('link', { name: words.title, exact: true }).click()
  await expect(page.getByText(words.empty)).toBeVisible()

  await page.getByRole('button', { name: words.new }).click()
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect(field(words.fields.title)).toBeFocused()
  await expect(field(words.fields.title)).toHaveAttribute('aria-invalid', 'true')
  await field(words.fields.title).fill('First')
  await field(words.fields.body).fill('<b>First text</b>')
  await expectAccessible(page)
  // Hiding the dialog keeps the draft.
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: words.new }).click()
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect(details).toContainText('First')
  await expect(details).toContainText('<b>First text</b>')

  await details.getByRole('button', { name: 'Edit' }).click()
  await field(words.fields.title).fill('Second')
  await field(words.fields.body).fill('Second text')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect(dialog).toBeHidden()
  await page.reload()
  await expect(details).toContainText('Second')
  await expect(details).toContainText('Second text')
  await expectAccessible(page)

  await page.getByRole('link', { name: 'Back', exact: true }).click()
  await page.getByRole('searchbox').fill('first')
  await expect(page.getByText('Nothing matches your search')).toBeVisible()
  await page.getByRole('searchbox').fill('second')
  await expect(row).toHaveCount(1)
  await expectAccessible(page)

  await row.click()
  await details.getByRole('button', { name: 'Delete' }).click()
  await dialog.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText(words.empty)).toBeVisible()
})
