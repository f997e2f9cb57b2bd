import { resolve } from 'node:path'
import { ESLint } from 'eslint'
import { cycleFinder } from '../imports/cycles.ts'
import { featureCycleFinder } from '../imports/feature-cycles.ts'
import { pathFrom } from '../imports/resolve.ts'
import { cacheFile } from './cache.ts'
import type { Oxlint } from './head-start.ts'
import { planRun } from './plan.ts'
import { replayFindings } from './replay.ts'

const withoutTypes = {
  languageOptions: {
    parserOptions: {
      projectService: false,
      project: false,
      // Under CI, a file that is parsed a second time would otherwise lose `emitDecoratorMetadata`.
      disallowAutomaticSingleRunInference: true,
    },
  },
}

/** ESLint runs without the type checker, which is most of its time, and oxlint runs the type-aware rules beside it. */
export async function run(
  root: string,
  paths: string[],
  skipped: string[],
  oxlint: Oxlint,
): Promise<ESLint.LintResult[]> {
  const eslint = (options?: ESLint.Options) =>
    new ESLint({ cwd: root, passOnNoPatterns: true, ...options })
  const absolute = (list: string[]) => list.map((path) => resolve(root, path))
  const plain = eslint()
  const { quick, slow, typed, rules } = await planRun(plain, absolute(paths), absolute(skipped))

  const cacheLocation = cacheFile(root, paths)
  const cached = eslint({
    overrideConfig: withoutTypes,
    cache: true,
    cacheStrategy: 'content',
    cacheLocation,
  })
  const [findings, results] = await Promise.all([
    oxlint(typed, rules),
    replayFindings(new Map(), () => cached.lintFiles(quick)),
  ])

  // A cached result knows nothing of other files: neither their types nor a cycle through them.
  const finders = [cycleFinder(root), featureCycleFinder(root)]
  const isInCycle = (file: string) => finders.some((find) => find(pathFrom(root, file)).length > 0)
  const suspects = results
    .filter(
      ({ filePath: file, messages }) =>
        messages.length > 0 || findings.has(file) || isInCycle(file),
    )
    .map(({ filePath }) => filePath)
  const checked = await replayFindings(findings, () =>
    eslint({ overrideConfig: withoutTypes }).lintFiles(suspects),
  )

  return [...checked, ...(await plain.lintFiles(slow))].filter(
    ({ messages }) => messages.length > 0,
  )
}
