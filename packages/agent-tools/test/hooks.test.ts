import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createProject, repository } from './project.ts'

beforeEach(() => {
  // Inside a git hook these name the real repository, and the user's config may have its own hooks.
  for (const name in process.env) if (name.startsWith('GIT_')) vi.stubEnv(name, undefined)
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(createProject({ config: '' }).root, 'config'))
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1')
})
afterEach(() => vi.unstubAllEnvs())

function installed(links) {
  const project = createProject({
    '.gitignore': 'node_modules\npackages\ngenerated\n.claude/worktrees\n',
    '.prettierrc.json': '{ "semi": false }\n',
    'eslint.config.mjs': 'export default [{ rules: { "no-debugger": "error" } }]\n',
  })
  link(project.root, links)
  return project
}

function link(root, links = ['packages/agent-tools', 'node_modules/node']) {
  for (const path of links) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    symlinkSync(realpathSync(join(repository, path)), join(root, path), 'junction')
  }
}

function committed(project) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.test']
  const git = (...args) =>
    spawnSync('git', [...identity, ...args], { cwd: project.root, encoding: 'utf8' })
  git('init')
  git('add', '.')
  git('commit', '-m', 'Start')
  return { ...project, git }
}

describe('after an agent edits a file', () => {
  const settings = JSON.parse(readFileSync(join(repository, '.claude/settings.json'), 'utf8'))
  const { command } = settings.hooks.PostToolUse[0].hooks[0]

  const send = ({ root }, input) =>
    spawnSync(command.replace('${CLAUDE_PROJECT_DIR}', root), {
      input,
      shell: true,
      encoding: 'utf8',
    })
  function edit(project, path, content, owner = project) {
    owner.write(path, content)
    return send(project, JSON.stringify({ tool_input: { file_path: join(owner.root, path) } }))
  }

  test('it is formatted', () => {
    const project = installed()

    expect(edit(project, '[tenant]/a b.js', 'run( 1 );')).toMatchObject({ status: 0, stderr: '' })
    expect(project.read('[tenant]/a b.js')).toBe('run(1)\n')
  })

  test.each([
    ['debugger', 'a.js:1: Unexpected'],
    ['run(', 'a.js: Unexpected token'],
    [Buffer.from('\uFEFFrun( 1 )', 'utf16le'), 'Save it as UTF-8'],
  ])('the agent is told what is wrong: %#', (content, problem) => {
    expect(edit(installed(), 'a.js', content)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(problem),
    })
  })

  test('one that is ignored, unknown or outside the project is left alone', () => {
    const project = installed()
    const places = [
      [project, 'generated/a.js'],
      [project, 'a.sql'],
      [createProject(), 'a.js'],
    ]

    for (const [owner, path] of places) {
      expect(edit(project, path, 'debugger ;', owner).status).toBe(0)
      expect(owner.read(path)).toBe('debugger ;')
    }
  })

  test.each([
    ['beside the checkout', () => [createProject(), 'my branch é']],
    ['inside the checkout', (project) => [project, '.claude/worktrees/branch']],
  ])('in a worktree %s, it is tidied by the rules of that worktree', (_, place) => {
    const project = committed(installed())
    const [owner, folder] = place(project)
    project.git('worktree', 'add', '--detach', join(owner.root, folder))
    link(join(owner.root, folder))
    owner.write(`${folder}/.prettierrc.json`, '{ "semi": true }')

    expect(edit(project, `${folder}/src/a.js`, 'debugger  ', owner)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^src.a\.js:1: Unexpected/),
    })
    expect(owner.read(`${folder}/src/a.js`)).toBe('debugger;\n')
  })

  test('one in another repository is left alone, even if that has these hooks', () => {
    const [project, other] = [committed(installed()), committed(installed())]

    expect(edit(project, 'a.js', 'debugger ;', other).status).toBe(0)
    expect(other.read('a.js')).toBe('debugger ;')
  })

  test('before the first install it says so, and blocks nothing', () => {
    expect(edit(installed(['packages/agent-tools']), 'a.js', 'debugger')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('run pnpm install'),
    })
  })

  test('other input is refused in one line', () => {
    expect(send(installed(), 'no JSON')).toMatchObject({
      status: 1,
      stderr: 'This hook takes JSON with tool_input.file_path on standard input.\n',
    })
  })
})

describe('the pre-commit hook', () => {
  const HOOK = '.git/hooks/pre-commit'
  const lines = (first, last) => [first, ...Array(8).fill('same()'), last, ''].join('\n')

  function clone() {
    const project = installed()
    project.write('a.js', lines('first()', 'last()'))
    return { ...committed(project), install: () => project.run('hooks/install.ts') }
  }

  test('commits what was staged, formatted, and leaves the rest unstaged', () => {
    const { git, write, read, install } = clone()
    expect([install().status, install().status]).toEqual([0, 0])
    write('a.js', lines('staged( 1 );', 'last()'))
    git('add', 'a.js')
    write('a.js', lines('staged( 1 );', 'debugger ;'))
    write('b.js', 'debugger ;')

    expect(git('commit', '-m', 'Change').status).toBe(0)

    expect(git('show', 'HEAD:a.js').stdout).toBe(lines('staged(1)', 'last()'))
    expect(read('a.js')).toBe(lines('staged(1)', 'debugger ;'))
    expect(git('status', '--short').stdout).toBe(' M a.js\n?? b.js\n')
    expect(git('stash', 'list').stdout).toBe('')
  })

  test('stops a commit that breaks a rule, and loses nothing', () => {
    const { git, write, read, install } = clone()
    install()
    write('a.js', lines('debugger ;', 'last()'))
    git('add', 'a.js')
    write('a.js', lines('debugger ;', 'unstaged()'))

    expect(git('commit', '-m', 'Change')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no-debugger'),
    })
    expect(git('show', ':a.js').stdout).toBe(lines('debugger ;', 'last()'))
    expect(read('a.js')).toBe(lines('debugger ;', 'unstaged()'))
  })

  test("never replaces the user's own", () => {
    const { write, read, install } = clone()
    write(HOOK, 'mine')

    expect(install().stderr).toContain('Add this line')
    expect(read(HOOK)).toBe('mine')
  })

  test('is not installed where git would not run it', () => {
    const { git, install } = clone()
    git('config', 'core.hooksPath', 'elsewhere')

    expect(install().stderr).toContain('Add this line')
  })

  test('is not installed from a linked worktree', () => {
    const { git, root } = clone()
    const linked = createProject()
    git('worktree', 'add', '--detach', linked.root)

    expect(linked.run('hooks/install.ts').stderr).toContain('in the main checkout')
    expect(existsSync(join(root, HOOK))).toBe(false)
  })

  test('asks for git when there is none', () => {
    expect(createProject().run('hooks/install.ts').stderr).toContain('Run git init first')
  })
})
