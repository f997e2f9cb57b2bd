import type { ESLint } from 'eslint'
import { withHeadStart } from './head-start.ts'

/** Gives the files with problems, as ESLint would under eslint.config.js. */
export async function lintCode(
  root: string,
  paths: string[],
  skipped: string[] = [],
): Promise<ESLint.LintResult[]> {
  const oxlint = withHeadStart(root, paths)
  const { run } = await import('./run.ts')
  return run(root, paths, skipped, oxlint)
}

export async function format(results: ESLint.LintResult[]): Promise<string> {
  const { ESLint } = await import('eslint')
  return (await new ESLint().loadFormatter()).format(results)
}
