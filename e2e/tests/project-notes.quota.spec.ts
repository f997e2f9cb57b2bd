import type { Page } from '@playwright/test'
import { signIn, signOut } from '../support/accounts.ts'
import { startOrganisation, subscribeToStarter } from '../support/organisations.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'

async function writeNotes(page: Page, count: number) {
  const { tenant } = await (await page.request.get('/api/v1/tenant')).json()
  const notes = `/api/v1/tenant/${tenant.id}/project-notes`
  for (let number = 1; number <= count; number++) {
    await expect(await page.request.post(notes, { data: { title: `Entry ${number}` } })).toBeOK()
  }
}

test('a full quota keeps the draft, and leads to a plan with more room', async ({
  page,
  allowError,
}) => {
  const dialog = page.getByRole('dialog')
  const email = await startOrganisation(page, 'Jotter')
  await writeNotes(page, 9)
  await visit(page, '/en/jotter/project-notes')
  await expect(page.getByText('9 of 10')).toBeVisible()
  await page.getByRole('button', { name: 'New note' }).click()
  await dialog.getByLabel('Title').fill('One too many')
  await writeNotes(page, 1)
  allowError(/429.*project-notes/)
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect(dialog.getByRole('alert')).toBeVisible()
  await expect(dialog.getByLabel('Title')).toHaveValue('One too many')

  await page.reload()
  await expect(page.getByText('10 of 10')).toBeVisible()
  await expect(page.getByRole('button', { name: 'New note' })).toBeHidden()
  await expectAccessible(page)
  await page.getByRole('link', { name: 'Upgrade' }).click()
  await subscribeToStarter(page)

  await signOut(page)
  await signIn(page, email)
  await page.getByRole('link', { name: 'Project notes', exact: true }).click()
  await expect(page.getByText('10 of 500')).toBeVisible()
  await expect(page.getByRole('link', { name: 'Entry' })).toHaveCount(10)
})

test('a long list has pages, and a link past its end leads to the last one', async ({ page }) => {
  await startOrganisation(page, 'Archive', '/billing')
  await subscribeToStarter(page)
  await writeNotes(page, 26)

  await visit(page, '/en/archive/project-notes?page=9')
  await expect(page).toHaveURL(/page=2$/)
  await expect(page.getByRole('link', { name: 'Entry' })).toHaveCount(1)
  await page.getByRole('button', { name: 'Page 1' }).click()
  await expect(page.getByRole('link', { name: 'Entry' })).toHaveCount(25)
})

test('a note keeps its attachments, and a refused file says why', async ({ page, allowError }) => {
  allowError(/status of 4(13|22)/)
  const dialog = page.getByRole('dialog')
  const file = (name, buffer) => ({ name, mimeType: 'application/octet-stream', buffer })
  await startOrganisation(page, 'Paperclip', '/project-notes')
  const image = await page.screenshot()

  await page.getByRole('button', { name: 'New note' }).click()
  await dialog.getByLabel('Title').fill('Plans')
  await dialog
    .getByLabel('Attachments')
    .setInputFiles([
      file('écran.png', image),
      file('empty.txt', Buffer.alloc(0)),
      file('huge.bin', Buffer.alloc(26 * 2 ** 20)),
    ])
  await expect(dialog.getByRole('alert')).toHaveText([
    'This file is empty.',
    'This file is larger than 25 MB.',
  ])
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Save' }).click()

  await expect(page.getByRole('article').getByRole('link', { name: 'écran.png' })).toBeVisible()
  await expect(page.getByRole('article').locator('img')).toHaveJSProperty('naturalWidth', 160)
})
