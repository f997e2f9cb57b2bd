import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { freePorts } from '@repo/local-stack/parts'
import {
  app,
  createApiKey,
  createUserWithTenant,
  installProgram,
  runProgram,
  scratchFolder,
  useApp,
} from '#testing'

const { web: port } = await freePorts()
useApp({ settings: { APP_URL: `http://localhost:${port}` } })

// The other scenarios call tools, prompts and resources that only the suite's own sample server has.
const SCENARIOS = ['server-initialize', 'ping', 'tools-list', 'dns-rebinding-protection']

test('the MCP conformance suite passes', { timeout: 300_000 }, async () => {
  const { user, tenant } = await createUserWithTenant()
  const authorization = `Bearer ${await createApiKey(user)}`
  // The suite cannot send a header, so this adds the key.
  const proxy = createServer((incoming, outgoing) => {
    const options = { method: incoming.method, headers: { ...incoming.headers, authorization } }
    incoming.pipe(
      request(app.url + incoming.url, options, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
      ),
    )
  }).listen(port, '127.0.0.1')
  await once(proxy, 'listening')
  onTestFinished(() => proxy.close().closeAllConnections())
  const suite = await installProgram('@modelcontextprotocol/conformance@0.1.16', 'conformance')

  for (const scenario of SCENARIOS) {
    const url = `http://127.0.0.1:${port}/api/v1/tenant/${tenant.id}/mcp`
    const output = await runProgram(
      suite,
      ['server', '--url', url, '--scenario', scenario],
      scratchFolder(),
    )
    expect(output).toMatch(/Passed: ([1-9]\d*)\/\1, 0 failed/)
  }
})
