import { AxeBuilder } from '@axe-core/playwright'
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test'
import { CHECKED } from './checked-pages.ts'

export { expect }

/** Nuxt logs this whenever the first page that it shows is the error page. */
export const ERROR_PAGE = /NUXT_E1005/

declare global {
  interface Window {
    useNuxtApp?: () => {
      isHydrating: boolean
      payload: { error?: unknown }
      $router: { currentRoute: { value: { matched: { path: string }[] } } }
    }
  }
}

interface Fixtures {
  problems: string[]
  allowError: (expected: RegExp) => void
  /** A second person's browser, with cookies of its own. */
  otherPage: Page
}

/** Fails a test on a console error, a hydration warning, a CSP violation or a request to another host. */
export const test = base.extend<Fixtures>({
  problems: async ({ context }, use) => {
    const problems: string[] = []
    await collectProblems(context, problems)
    await use(problems)
  },
  allowError: [
    async ({ problems }, use) => {
      const allowed: RegExp[] = []
      await use((expected) => allowed.push(expected))
      expect(problems.filter((text) => !allowed.some((pattern) => pattern.test(text)))).toEqual([])
    },
    { auto: true },
  ],
  otherPage: async ({ browser, problems }, use) => {
    const context = await browser.newContext()
    await collectProblems(context, problems)
    await use(await context.newPage())
    await context.close()
  },
})

async function collectProblems(context: BrowserContext, problems: string[]) {
  // The console is silent about a violation whose error the script catches.
  await context.addInitScript(() => {
    document.addEventListener('securitypolicyviolation', (event) => {
      console.error(
        `CSP violation: ${event.violatedDirective} ${event.blockedURI} in ${event.sourceFile}`,
      )
    })
  })
  // When its event stream ends, a tab asks whether it is still signed in, and may be told no.
  let hasStreamed = false
  context.on('request', (request) => (hasStreamed ||= request.url().endsWith('/api/v1/stream')))
  context.on('console', (message) => {
    if (
      hasStreamed &&
      message.location().url.endsWith('/auth/me') &&
      message.text().includes('401')
    )
      return
    if (message.type() === 'error' || /hydration/i.test(message.text())) {
      problems.push(`${message.text()} (${message.location().url})`)
    }
  })
  context.on('weberror', (thrown) => problems.push(thrown.error().message))
  context.on('request', (request) => {
    const { hostname } = new URL(request.url())
    if (!['', 'localhost', '127.0.0.1'].includes(hostname)) problems.push(request.url())
  })
}

/** Opens a page and waits until it reacts to input. */
export async function visit(page: Page, path: string) {
  await page.goto(path)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
}

/** Behind a dialog, a button may spin for as long as the dialog is open. */
function isStill() {
  return document.getAnimations().every(({ playState, effect }) => {
    const target = effect instanceof KeyframeEffect ? effect.target : null
    const isSpinner = target?.matches('.animate-spin')
    return playState !== 'running' || (isSpinner && target?.parentElement?.closest('[aria-hidden]'))
  })
}

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
/** The two themes have the same markup, so the other rules would only repeat themselves. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block']

/** In light and dark: no axe violation, and nothing wider than the screen. */
export async function expectAccessible(page: Page) {
  await expectNoViolation(page, 'dark', { type: 'rule', values: COLOUR_RULES })
  await expectNoViolation(page, 'light', { type: 'tag', values: WCAG })

  const { overflow, route } = await page.evaluate(() => {
    const app = window.useNuxtApp?.()
    return {
      overflow: document.documentElement.scrollWidth - innerWidth,
      route: app?.payload.error ? undefined : app?.$router.currentRoute.value.matched.at(-1)?.path,
    }
  })
  expect(overflow).toBeLessThan(1)
  if (route) test.info().annotations.push({ type: CHECKED, description: route })
}

async function expectNoViolation(
  page: Page,
  colorScheme: 'dark' | 'light',
  runOnly: { type: 'rule' | 'tag'; values: string[] },
) {
  await page.emulateMedia({ colorScheme })
  await expect(page.locator('html')).toHaveClass(new RegExp(colorScheme))
  await page.waitForFunction(isStill)

  const { violations } = await new AxeBuilder({ page })
    .options({ runOnly, resultTypes: ['violations'] })
    // Otherwise it opens a blank tab for each run, which only cross-origin frames need.
    .setLegacyMode()
    .analyze()
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  )
}
