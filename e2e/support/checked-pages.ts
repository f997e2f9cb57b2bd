import { globSync } from 'node:fs'
import { join } from 'node:path'
import type { FullConfig, FullResult, Reporter, Suite } from '@playwright/test/reporter'

/** The annotation that `expectAccessible` leaves, with the route that it checked. */
export const CHECKED = 'accessible'

const APP = join(import.meta.dirname, '../../apps/web/app')

/** Fails a run of the whole suite in which some page never met `expectAccessible`. */
export default class CheckedPages implements Reporter {
  private wholeSuite?: Suite

  printsToStdio = () => false

  onBegin({ rootDir }: FullConfig, suite: Suite) {
    const running = new Set(suite.allTests().map(({ location }) => location.file))
    const isFiltered = process.argv.some((arg) => /^(-g|-G|--grep|--shard|--list)/.test(arg))
    const hasEveryFile = running.size >= globSync('**/*.spec.ts', { cwd: rootDir }).length
    if (hasEveryFile && !isFiltered) this.wholeSuite = suite
  }

  onEnd({ status }: FullResult) {
    if (!this.wholeSuite || status !== 'passed') return

    const checked = this.wholeSuite
      .allTests()
      .flatMap(({ results }) => results.flatMap(({ annotations }) => annotations))
      .flatMap(({ type, description = '' }) => (type === CHECKED ? pageOfRoute(description) : []))
    const missing = pageFiles().filter((file) => !checked.includes(pageOfFile(file)))
    if (missing.length === 0) return

    console.error(`\nNo test calls expectAccessible(page) on:\n  ${missing.join('\n  ')}`)
    return Promise.resolve({ status: 'failed' as const })
  }
}

const pageFiles = () =>
  globSync('{pages,features/*/*/pages}/**/*.vue', { cwd: APP }).map((file) =>
    file.replaceAll('\\', '/'),
  )

/** `pages/[tenant]/team/index.vue` gives `[tenant]/team`, as does the frame `team.vue`. */
const pageOfFile = (file: string) =>
  file.replace(/^(features\/[^/]+\/[^/]+\/)?pages\//, '').replace(/(\/|^)index\.vue$|\.vue$/, '')

/** `/fr/:tenant()/team` gives `[tenant]/team`. */
const pageOfRoute = (path: string) => path.replace(/^\/[^/]+\/?/, '').replace(/:(\w+)\(\)/g, '[$1]')
