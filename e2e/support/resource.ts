import type { Locator, Page } from '@playwright/test'
import { startOrganisation } from './organisations.ts'
import { createRow } from './rows.ts'
import { expect, expectAccessible, visit } from './test.ts'

interface Feature {
  slug: string
  /** Its messages. */
  words: Record<'title' | 'new' | 'empty', string> & { fields: Record<string, string> }
  /** The generator's type for each field. For a reference, the list that it picks from and its title. */
  fields: Record<string, string | [list: string, title: string]>
  parent?: string
}

/** Twice: what to type, and what the page then says if that differs. */
const typed: Partial<Record<string, string[][]>> = {
  string: [['First'], ['Second']],
  translated: [['First'], ['Second']],
  text: [['<b>First text</b>'], ['Second text']],
  int: [['1234', '1,234'], ['-56']],
  money: [
    ['1 299,50', '1,299.50'],
    ['2500', '2,500.00'],
  ],
  date: [
    ['2030-01-31', 'Jan 31, 2030'],
    ['2031-06-15', 'Jun 15, 2031'],
  ],
  datetime: [
    ['2030-01-31T09:30', 'Jan 31, 2030, 9:30'],
    ['2031-06-15T18:45', 'Jun 15, 2031, 6:45'],
  ],
  email: [['First@example.test', 'first@example.test'], ['second@example.test']],
  url: [['first.example.test', 'https://first.example.test'], ['https://second.example.test']],
}

/**
 * Creates, changes, finds and deletes a row of a generated feature, as a customer would.
 * @public
 */
export async function walkThrough(page: Page, { slug, words, fields, parent }: Feature) {
  const [dialog, details] = [page.getByRole('dialog'), page.getByRole('article')]
  const list = parent ? page.getByRole('region', { name: words.title }) : page.getByRole('main')
  const save = () => dialog.getByRole('button', { name: 'Save' }).click()
  const link = list.locator(`:is(tbody, ul) a[href*="/${slug}/"]`)
  const organisation = `${slug.replaceAll('-', '')}${String(Date.now())}`

  async function fill(round: number) {
    const shown = []
    for (const [name, type] of Object.entries(fields)) {
      const label = `${String(words.fields[name])}${type === 'translated' ? ' (English)' : ''}`
      shown.push(await enter(page, dialog.getByLabel(label, { exact: true }), type, round))
    }
    return shown.filter((text) => text !== undefined)
  }

  await startOrganisation(page, organisation)
  if (parent)
    await visit(page, `/en/${organisation}/${parent}/${(await createRow(page, parent)).id}`)
  else await page.getByRole('link', { name: words.title, exact: true }).click()
  await expect(list.getByText(words.empty)).toBeVisible()

  await page.getByRole('button', { name: words.new, exact: true }).click()
  const first = await fill(0)
  await expectAccessible(page)
  // Hiding the dialog keeps the draft.
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: words.new, exact: true }).click()
  await save()
  if (parent) await link.first().click()
  await page.waitForURL(new RegExp(`/${slug}/[\\w-]+$`))
  const url = page.url()
  for (const text of first) await expect(details).toContainText(text)

  await details.getByRole('button', { name: 'Edit' }).click()
  const second = await fill(1)
  await save()
  await expect(dialog).toBeHidden()
  await page.reload()
  for (const text of second) await expect(details).toContainText(text)
  await expectAccessible(page)

  const own = link.and(page.locator(`[href="${new URL(url).pathname}"]`))
  await page.getByRole('link', { name: 'Back', exact: true }).click()
  await expect(own).toBeVisible()
  if (await list.getByRole('searchbox').isVisible()) {
    await list.getByRole('searchbox').fill('first')
    await expect(list.getByText('Nothing matches your search')).toBeVisible()
    await list.getByRole('searchbox').fill('second')
    await expect(own).toBeVisible()
  }
  await expectAccessible(page)

  await own.click()
  await page.waitForURL(url)
  await details.getByRole('button', { name: 'Delete' }).click()
  await dialog.getByRole('button', { name: 'Delete' }).click()
  await expect(list.getByText(words.empty).or(link).first()).toBeVisible()
  await expect(own).toBeHidden()
}

/** Gives what the row's page should then say. */
async function enter(page: Page, control: Locator, type: Feature['fields'][string], round: number) {
  if (Array.isArray(type)) return round === 0 ? pick(page, control, ...type) : undefined
  if (type === 'boolean') {
    await control.setChecked(round === 0)
    return round === 0 ? 'Yes' : 'No'
  }
  if (type === 'enum') {
    await control.selectOption({ index: round })
    return (await control.getByRole('option').nth(round).innerText()).trim()
  }
  if (type === 'files') {
    const name = `file-${String(round)}.txt`
    await control.setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from('Text') })
    await expect(page.getByRole('dialog').getByRole('button', { name: 'Save' })).toBeEnabled()
    return name
  }
  const [text = '', shown = text] = typed[type]?.[round] ?? []
  await control.fill(text)
  return shown
}

async function pick(page: Page, control: Locator, list: string, titleField: string) {
  const row = (await createRow(page, list)) as Record<string, string | number | null>
  const title = String(row[titleField] ?? '')
  await control.fill(title.slice(0, 8))
  await control.click()
  await page
    .getByRole('option', { name: title || '–' })
    .first()
    .click()
  if (await page.getByRole('listbox').isVisible())
    await page.getByRole('dialog').getByRole('heading').first().click({ force: true })
  await expect(page.getByRole('listbox')).toBeHidden()
  return title || undefined
}
