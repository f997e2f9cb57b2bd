// Fetches a commit of Tenon and runs that commit's own src/main.ts, so a release brings what it
// needs to be merged. The first time, this file is piped into the system's Node, which may be too
// old for TypeScript. So it is JavaScript, and imports only Node's own modules.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const USAGE = `Usage: pnpm upstream:merge [branch, tag or commit]
       pnpm upstream:merge --continue

Merges a later Tenon from the remote "upstream". See docs/upgrading.md.`
const MAIN = 'packages/upstream/src/main.ts'

const args = process.argv.slice(2).filter((argument) => argument !== '--')
const [given] = args
if (given === '--help' || given === '-h') stop(USAGE, 0)
if (args.length > 1 || !/^(--continue|[\p{L}\d][^\s:*]*)$/u.test(given ?? 'HEAD')) stop(USAGE)

const root = git(['rev-parse', '--show-toplevel'])
if (!root) stop("Run this in your product's git repository.")
process.chdir(root)

const merging = commitOf('MERGE_HEAD')
if (given === '--continue') {
  if (!merging) stop('No merge is in progress. Start one with pnpm upstream:merge.')
  handOver(merging)
} else if (merging) {
  stop(`A merge is in progress.
To go on:    pnpm upstream:merge --continue
To back out: git merge --abort`)
} else {
  // A merge that was backed out of may have left generated files that .gitignore does not name yet.
  const changes = git(['status', '--short', '--untracked-files=normal', '--', ':!*/generated/*'])
  if (changes) stop(`Commit or stash your changes first:\n${changes}`)
  const commit = fetchCommit(given ?? 'HEAD')
  if (git(['merge-base', 'HEAD', commit]) === commit) stop('There is nothing new to merge.', 0)
  handOver(commit)
}

function fetchCommit(ref) {
  if (!git(['remote', 'get-url', 'upstream'])) {
    stop('There is no remote "upstream". Add it with: git remote add upstream <git URL>')
  }
  // Without Tenon's tags, because a product has a v1.0 of its own.
  const fetch = ['fetch', '--no-tags', 'upstream']
  if (spawnSync('git', fetch, { stdio: ['ignore', 'inherit', 'inherit'] }).status !== 0) {
    stop('Git could not fetch from upstream. Nothing was changed.')
  }
  const isNamed = git([...fetch, ref.replace(/^upstream\//, '')]) !== undefined
  const commit = isNamed ? commitOf('FETCH_HEAD') : /^[\da-f]{4,}$/i.test(ref) && commitOf(ref)
  return commit || stop(`Upstream has no branch, tag or commit "${ref}".`)
}

function handOver(commit) {
  if (!git(['ls-tree', commit, MAIN])) {
    stop(`${commit.slice(0, 7)} is not a Tenon that has this command. Merge it with git itself.`)
  }
  const copy = mkdtempSync(join(tmpdir(), 'upstream-merge-'))
  // Ctrl-C then ends only the program below, and the copy is still removed.
  process.on('SIGINT', () => undefined)
  try {
    const checkout = ['checkout', commit, '--', 'packages/upstream', 'packages/features']
    git(['-c', 'core.hooksPath=/dev/null', `--work-tree=${copy}`, ...checkout], {
      GIT_INDEX_FILE: join(copy, 'index'),
    })
    mkdirSync(join(copy, 'node_modules/@repo'), { recursive: true })
    const link = join(copy, 'node_modules/@repo/features')
    symlinkSync(join(copy, 'packages/features'), link, 'junction')
    const { status } = spawnSync(recentNode(), ['--no-warnings', join(copy, MAIN), commit], {
      stdio: ['ignore', 'inherit', 'inherit'],
    })
    process.exitCode = status ?? 1
  } finally {
    rmSync(copy, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** The path of Node 24 or later: this one, the product's, or one from the registry. */
function recentNode() {
  if (parseInt(process.versions.node) >= 24) return process.execPath
  const installed = ['node.exe', 'node'].map((file) => join(root, 'node_modules/node/bin', file))
  const fromRegistry = () =>
    spawnSync('npx --yes node@24 --print process.execPath', {
      cwd: tmpdir(),
      shell: true,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }).stdout.trim()
  return installed.find(existsSync) ?? (fromRegistry() || stop('Install Node 24, and try again.'))
}

function commitOf(name) {
  return git(['rev-parse', '--quiet', '--verify', `${name}^{commit}`])
}

/** What git printed, unless it failed. */
function git(args, env) {
  const result = spawnSync('git', args, { encoding: 'utf8', env: { ...process.env, ...env } })
  return result.status === 0 ? result.stdout.trimEnd() : undefined
}

function stop(message, status = 1) {
  console[status === 0 ? 'log' : 'error'](message)
  process.exit(status)
}
