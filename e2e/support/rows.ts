import type { Page } from '@playwright/test'
import { createSampleRow } from '@repo/contracts/samples'

/**
 * Makes a row in a list of the page's tenant, such as `customers`, with the least that it accepts.
 * @public
 */
export async function createRow(page: Page, list: string) {
  const { tenant } = (await (await page.request.get('/api/v1/tenant')).json()) as {
    tenant: { id: string }
  }
  return createSampleRow(async (method, path, data) => {
    const response = await page.request[method](`/api/v1/tenant/${tenant.id}/${path}`, {
      data,
      failOnStatusCode: true,
    })
    return ((await response.json()) as { data: unknown }).data
  }, list)
}
