import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { allRoutes, API_PREFIX } from '@repo/contracts'
import { freePorts } from '@repo/local-stack/parts'
import { expect, onTestFinished, test } from 'vitest'
import {
  app,
  createApiKey,
  createUserWithTenant,
  installProgram,
  runProgram,
  scratchFolder,
  useApp,
} from '#testing'
import { prepareCatalog, prepareRequest } from './hostile/valid.ts'

useApp({ demo: true, settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

const SLOW = { timeout: 400_000 }

async function saveDocument(name, change = (document) => document) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, JSON.stringify(change(await (await fetch(`${app.url}/api/${name}`)).json())))
  return path
}

test('Redocly finds no error in either document', SLOW, async () => {
  const redocly = await installProgram('@redocly/cli@2.83.0', 'redocly')
  const documents = [
    await saveDocument('openapi.json'),
    await saveDocument('openapi.customers.json'),
  ]

  expect(await runProgram(redocly, ['lint', '--format=summary', ...documents])).toMatch(/are valid/)
})

test(
  'Prism finds every route’s responses in the document, and notices one that is not',
  SLOW,
  async () => {
    const { web: port } = await freePorts()
    const document = await saveDocument('openapi.json', (whole) => {
      // Planted, to show that an undeclared field and an undeclared status are seen.
      delete whole.components.schemas.TeamStats.properties.available
      delete whole.paths[`${API_PREFIX}/tenant/{tenantId}/team/stats`].get.responses[401]
      return whole
    })
    const program = await installProgram('@stoplight/prism-cli@5.16.0', 'prism')
    const prism = spawn(
      program,
      ['proxy', document, app.url, '--port', String(port), '--validate-request=false'],
      { stdio: 'ignore' },
    )
    onTestFinished(() => prism.kill())
    const origin = `http://127.0.0.1:${port}`
    await expect
      .poll(() => fetch(`${origin}${API_PREFIX}/currencies`).then(({ ok }) => ok), {
        timeout: 120_000,
      })
      .toBe(true)
    await prepareCatalog()

    const violations = []
    // The event stream never ends.
    for (const [name, route] of allRoutes().filter(([one]) => one !== 'streamChanges')) {
      const { params, headers, body } = (await prepareRequest(name, route))()
      const url = origin + API_PREFIX + route.path.replace(/:(\w+)/g, (_, param) => params[param])
      const json = body && { 'content-type': 'application/json' }
      // As a visitor, with a wrong body or query, and then as it should be.
      for (const [query, sent, withHeaders] of [
        ['', body, {}],
        ['?page=0', body && [], headers],
        ['', body, headers],
      ]) {
        const response = await fetch(url + query, {
          method: route.method,
          headers: { ...json, ...withHeaders },
          body: JSON.stringify(sent),
        })
        await response.arrayBuffer()
        const found =
          (response.headers.get('sl-violations') ?? '').match(
            /"location":\["response".*?"message":".*?"/g,
          ) ?? []
        violations.push(...found.map((text) => [name, response.status, text]))
        expect(response.headers.get('x-request-id'), `${name} reached the API`).toBeTruthy()
      }
    }

    expect(violations).toEqual(
      [401, 200, 200].map((status) => ['getTeamStats', status, expect.any(String)]),
    )
  },
)

test('a program that compiles against the client calls the API with a key', SLOW, async () => {
  const { user } = await createUserWithTenant({ name: 'Typed Owner' })
  const [folder, api] = [scratchFolder(), join(import.meta.dirname, '..')]
  await runProgram(process.execPath, [
    join(api, 'scripts/write-client.ts'),
    '--url',
    app.url,
    '--name',
    'our-api',
    '--out',
    join(folder, 'node_modules/our-api'),
  ])
  writeFileSync(
    join(folder, 'program.mts'),
    `import { client, getTenant, listMembers, type TeamMember } from 'our-api'
    client.setConfig({ auth: '${await createApiKey(user)}' })
    const { data: { tenant } } = await getTenant({ throwOnError: true })
    const path = { tenantId: tenant.id }
    const { data } = await listMembers({ path, query: { 'filter[search]': 'typed' }, throwOnError: true })
    const members: TeamMember[] = data.data
    // @ts-expect-error The list has no such sort.
    const { error } = await listMembers({ path, query: { sort: 'height' } })
    console.log(members.map(({ name }) => name).join(), error?.code)`,
  )

  await runProgram(
    process.execPath,
    [
      join(api, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'program.mts',
    ],
    folder,
  )

  expect(await runProgram(process.execPath, ['program.mjs'], folder)).toBe(
    'Typed Owner VALIDATION_FAILED\n',
  )
})
