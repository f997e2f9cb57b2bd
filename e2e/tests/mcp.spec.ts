import { startOrganisation } from '../support/organisations.ts'
import { expect, expectAccessible, test } from '../support/test.ts'

test('the settings show a URL at which an assistant finds the server', async ({ page }) => {
  await startOrganisation(page, 'Assisted', '/settings')
  const section = page.getByRole('region', { name: 'AI assistants (MCP)' })
  await section.getByText('Tools that your permissions allow').click()
  await expect(section).toContainText('listMembers')
  await expectAccessible(page)

  const { url } = JSON.parse(await section.getByRole('code').innerText()).mcpServers.assisted
  const made = await page.request.post(url.replace(/mcp$/, 'api-keys'), {
    data: { name: 'Assistant', permissions: [] },
  })
  const response = await page.request.post(url, {
    data: { jsonrpc: '2.0', id: 1, method: 'tools/list' },
    headers: {
      authorization: `Bearer ${(await made.json()).data.token}`,
      accept: 'application/json, text/event-stream',
    },
  })

  expect(await response.text()).toContain('"listMembers"')
})
