import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs'
import { rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'

export const checkout = join(import.meta.dirname, '../../..')

/** A user whose git is set up unlike ours. */
const GIT_CONFIG = `
[user]
  name = Test
  email = test@example.test
[core]
  autocrlf = true
[merge]
  conflictStyle = diff3
[rerere]
  enabled = true
[init]
  defaultBranch = main
[gc]
  auto = 0
`

/** A folder for repositories, with a space in its path. `after` is the hook that removes it. */
export function createMachine(after, programs = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'upstream é ')))
  after(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }))
  writeFileSync(join(home, 'gitconfig'), GIT_CONFIG)
  mkdirSync(join(home, 'bin'))
  const pnpm = readFileSync(join(import.meta.dirname, 'pnpm.sh'))
  for (const [name, script] of Object.entries({ pnpm, ...programs })) {
    writeFileSync(join(home, 'bin', name), script, { mode: 0o755 })
  }
  const folders = [
    join(home, 'bin'),
    dirname(process.execPath),
    join(checkout, 'node_modules/.bin'),
  ]
  const env = {
    PATH: [...folders, process.env.PATH].join(delimiter),
    GIT_CONFIG_GLOBAL: join(home, 'gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
  }
  return (name) => repository(join(home, name), env)
}

function repository(root, env) {
  mkdirSync(root, { recursive: true })
  const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')

  function attempt(line) {
    const { status, stdout, stderr } = spawnSync('sh', ['-ec', line], {
      cwd: root,
      env,
      encoding: 'utf8',
    })
    return { status, output: stdout + stderr, stdout }
  }
  function run(line) {
    const { status, output, stdout } = attempt(line)
    if (status !== 0) throw new Error(`${line}\n${output}`)
    return stdout.trim()
  }
  /** Each file gets a text, a function of its text, or null to delete it. */
  function write(files) {
    for (const [path, content] of Object.entries(files)) {
      const file = join(root, path)
      mkdirSync(dirname(file), { recursive: true })
      if (content === null) rmSync(file, { recursive: true })
      else writeFileSync(file, typeof content === 'string' ? content : content(read(path)))
    }
  }

  return {
    root,
    read,
    attempt,
    run,
    write,
    has: (path) => existsSync(join(root, path)),
    json: (path) => JSON.parse(read(path)),
    commit(files = {}) {
      write(files)
      run('git add --all && git commit --quiet --message="A change"')
    },
    /** As docs/upgrading.md says for the first time. */
    mergeFirstTime: (args = '') =>
      attempt(`git fetch --quiet upstream
        git show upstream/main:packages/upstream/start.js | node --input-type=module - ${args}`),
  }
}

/** A change that fails if it finds nothing to change. */
export const replacing =
  (...pairs) =>
  (text) =>
    pairs.reduce((result, [before, after]) => {
      const changed = result.replace(before, after)
      if (changed === result) throw new Error(`There is no ${before}`)
      return changed
    }, text)
