import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { expectResponseAsBefore, expectRowsAsBefore } from './as-before.ts'
import { addFeature, FEATURE } from './feature.ts'
import { obstacle, RELEASE } from './release.ts'
import { stories } from './stories/index.ts'
import { checkout, git, pnpm } from './support/commands.ts'
import { eventually } from './support/http.ts'
import { startInbox } from './support/inbox.ts'
import { createProduct, mergeUpstream } from './support/product.ts'
import { openSite } from './support/site.ts'
import { startStack } from './support/stack.ts'
import { readTables } from './support/tables.ts'

const reasonToSkip = await obstacle()
if (reasonToSkip) console.warn(`The upgrade test is skipped. ${reasonToSkip}`)

describe.skipIf(reasonToSkip)('a product made from the release, once it has merged HEAD', () => {
  let home, product, inbox, stack, site, ownFiles, ownCommit, before
  let isPassing = false
  const checks = {}

  beforeAll(async () => {
    if (await git(checkout, 'status', '--porcelain')) {
      console.warn('The last commit is merged. Changes since then are left out.')
    }
    const head = await git(checkout, 'rev-parse', 'HEAD')
    home = realpathSync(mkdtempSync(join(tmpdir(), 'upgrade-')))
    const { folder, publish } = await createProduct(home, RELEASE)
    product = folder
    ownFiles = await addFeature(product)
    ownCommit = await git(product, 'rev-parse', 'HEAD')

    inbox = await startInbox()
    await (stack = startStack(product)).ready
    site = await openSite(product, inbox)
    for (const [name, fill] of Object.entries(stories)) checks[name] = await fill(site)
    before = { responses: await site.readWatched(), tables: await readTables(product) }
    await stack.stop()

    await publish(head)
    await mergeUpstream(product)
    await git(product, 'merge-base', '--is-ancestor', head, 'HEAD')
    inbox.isDown = false
    await (stack = startStack(product)).ready
    isPassing = true
  })

  afterEach(({ task }) => {
    if (task.result.state === 'fail') isPassing = false
  })

  afterAll(async () => {
    await stack?.stop()
    await inbox?.stop()
    if (isPassing) {
      rmSync(home, { recursive: true, maxRetries: 5 })
    } else {
      console.error(`${stack?.output() ?? ''}\nThe product is kept in ${home}.`)
    }
  })

  test('every row is as it was', async () => {
    const empty = Object.keys(before.tables).filter((name) => !before.tables[name].rows.length)
    expect(empty.sort(), 'tables that no story fills').toEqual([
      'invoice_differences',
      'passkey_challenges',
    ])
    expectRowsAsBefore(before.tables, await readTables(product))
  })

  test('every response is as it was', async () => {
    for (const [index, { path, body }] of (await site.readWatched()).entries()) {
      expectResponseAsBefore(path, before.responses[index].body, body)
    }
  })

  test('the jobs that were queued are done', async () => {
    await eventually(async () => expect(await site.admin.get('/admin/failed-jobs')).toEqual([]))
  })

  test.for(Object.keys(stories))('%s', (name) => checks[name]())

  describe("the user's feature", () => {
    // The checks write the files that a running stack reads, and the browser test takes its ports.
    beforeAll(async () => {
      await stack.stop()
      await inbox.stop()
    })

    test('passes pnpm check', () => pnpm(product, 'check'))

    test("passes its API's tests", () =>
      pnpm(product, '--filter=@repo/api', 'test', FEATURE, 'greetings'))

    test("passes its components' tests", () => pnpm(product, '--filter=@repo/web', 'test', FEATURE))

    test('passes its browser test', () => pnpm(product, 'test:e2e', FEATURE))

    test('is untouched, and nothing is left to commit', async () => {
      expect(ownFiles.length).toBeGreaterThan(20)
      const literally = ['--literal-pathspecs', 'diff', '--stat', ownCommit, '--', ...ownFiles]
      expect(await git(product, ...literally)).toBe('')
      expect(await git(product, 'status', '--porcelain')).toBe('')
    })
  })
})
