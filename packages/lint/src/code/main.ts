import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { enableCompileCache, findPackageJSON } from 'node:module'
import { join } from 'node:path'

enableCompileCache()
const args = process.argv.slice(2).filter((argument) => argument !== '--')
const skipped = args
  .filter((argument) => argument.startsWith('--skip='))
  .map((flag) => flag.slice(7))
const paths = args.filter((argument) => !argument.startsWith('--skip='))

// A glob, or an option such as --fix, is for ESLint itself.
process.exitCode = paths.every((path) => existsSync(path)) ? await lintQuickly() : runEslint()

async function lintQuickly(): Promise<number> {
  const { format, lintCode } = await import('./lint.ts')
  const results = await lintCode(process.cwd(), paths.length > 0 ? paths : ['.'], skipped)
  if (results.length > 0) console.log(await format(results))
  return results.length > 0 ? 1 : 0
}

function runEslint(): number {
  const eslint = join(findPackageJSON('eslint', import.meta.url) ?? '', '../bin/eslint.js')
  const { status } = spawnSync(process.execPath, [eslint, '--max-warnings=0', ...args], {
    stdio: 'inherit',
  })
  return status ?? 1
}
