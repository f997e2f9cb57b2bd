import { execSync } from 'node:child_process'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { checkout, commit, environment, git, temporaryFolder } from './machine.ts'
import { BRAND, choicesIn, LOCALES, useCommand } from './starter.ts'

const { starter, run } = useCommand()

/** Runs the manual's commands as they are written there. The starter has nothing to install. */
function mergeUpstream(project) {
  const manual = readFileSync(join(checkout, 'docs/upgrading.md'), 'utf8')
  const [, commands] = /^### The first time[^]*?```sh\n([^`]*)/m.exec(manual)
  const bin = temporaryFolder(onTestFinished)
  writeFileSync(join(bin, 'pnpm'), '#!/bin/sh\n', { mode: 0o755 })
  const PATH = [bin, dirname(process.execPath), environment.PATH].join(delimiter)
  execSync(commands, { cwd: project, env: { ...environment, PATH }, stdio: 'pipe' })
}

test.each([
  ['cloned', true],
  ['unpacked', false],
])('a product that was %s merges a later release, and keeps its own work', (_, isClone) => {
  const upstream = temporaryFolder(onTestFinished)
  git(upstream, 'clone', starter, '.')
  git(upstream, 'branch', '-M', 'main')
  const from = isClone ? ['--from', upstream] : []
  const { project } = run(['app', '--name=Joinery', '--languages=fr', ...from])
  git(project, 'config', 'user.name', 'Me')
  git(project, 'config', 'user.email', 'me@example.test')
  commit(project, { 'mine.md': '' })
  for (const path of [
    'upstream/start.js',
    'upstream/src',
    'features/package.json',
    'features/src',
  ]) {
    cpSync(join(checkout, 'packages', path), join(upstream, 'packages', path), { recursive: true })
  }
  // Each change is on the line next to one that create-tenon wrote.
  const improved = (path, line, comment) => ({
    [path]: readFileSync(join(upstream, path), 'utf8').replace(line, `${comment}\n$&`),
  })
  commit(upstream, {
    'theirs.md': '',
    ...improved(LOCALES, /^export const DEFAULT_LOCALES/m, '// Improved.'),
    ...improved(BRAND, /^ {2}name: /m, '  // Improved.'),
    ...improved('.env.example', /^# APP_SUPPORTED_LOCALES=/m, '# Improved.'),
    ...improved('package.json', /^ {2}"private"/m, '  "description": "Improved.",'),
  })

  if (!isClone) git(project, 'remote', 'add', 'upstream', upstream)
  mergeUpstream(project)

  expect(git(project, 'ls-files', '*.md')).toBe('mine.md\ntheirs.md')
  for (const path of [LOCALES, BRAND, '.env.example', 'package.json']) {
    expect(git(project, 'show', `HEAD:${path}`)).toContain('Improved.')
  }
  expect(choicesIn(project)).toMatchObject({ name: 'Joinery', languages: 'fr', package: 'app' })
})
