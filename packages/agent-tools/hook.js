// Git and Claude Code start this with the system's Node, which may be too old for TypeScript.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const [, launcher, name] = process.argv
const home = resolve(launcher, '../../..')
const input = name === 'after-edit' ? readFileSync(0, 'utf8') : undefined
const root = (input && worktreeOfEdit(input)) || home
const node = ['node.exe', 'node']
  .map((file) => join(root, 'node_modules/node/bin', file))
  .find(existsSync)

if (node) {
  const hook = join(root, 'packages/agent-tools/src/hooks', `${name}.ts`)
  const stdio = [input === undefined ? 'inherit' : 'pipe', 'inherit', 'inherit']
  const env = { NODE_COMPILE_CACHE: join(root, 'node_modules/.cache/node'), ...process.env }
  const { status } = spawnSync(node, ['--no-warnings', hook], { env, cwd: root, stdio, input })
  process.exitCode = status ?? 1
} else {
  console.error(`Nothing was formatted or linted: run pnpm install in ${root} first.`)
}

/** The project's folder in the edited file's worktree. Another repository's code is never run. */
function worktreeOfEdit(event) {
  try {
    const folder = dirname(resolve(home, JSON.parse(event).tool_input.file_path))
    if (repositoryOf(folder) !== repositoryOf(home)) return undefined
    return resolve(git(folder, '--show-toplevel'), git(home, '--show-prefix'))
  } catch {
    // Without git there is no worktree, and the hook itself explains an event that it cannot read.
    return undefined
  }
}

function repositoryOf(folder) {
  return realpathSync(git(folder, '--path-format=absolute', '--git-common-dir'))
}

function git(cwd, ...args) {
  const options = { cwd, encoding: 'utf8', stdio: 'pipe' }
  return execFileSync('git', ['rev-parse', ...args], options).replace(/\n$/, '')
}
