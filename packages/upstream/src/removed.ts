import { existsSync } from 'node:fs'
import { filesMatching, formatRelease, readText, type Release } from '@repo/features'
import { withoutFeature, withoutLinks } from '@repo/features'
import { list, remove, stage, textAt, unmerged } from './git.ts'
import type { Merge } from './history.ts'
import { RELEASED } from './json.ts'

/** Where `pnpm remove-feature` deletes, in any release. A feature's name comes next. */
const HOMES = [
  'apps/api/src/(?:modules|product)',
  'apps/api/prisma/schema',
  'apps/web/app/features/(?:core|product)',
  'apps/web/app/pages/\\[tenant\\]',
  'packages/contracts/src(?:/product)?',
  'e2e/tests',
  'packages/generators/test/examples',
  'packages/production-rig/test',
  'packages/upgrade-test/test/stories',
]

export function belongsTo(features: string[], path: string): boolean {
  return features.some((name) => new RegExp(`^(${HOMES.join('|')})/${name}([./]|$)`).test(path))
}

/** The modules of Tenon's that the product no longer has. */
export function removedFeatures({ files }: Merge): string[] {
  const kept = namesIn(files.ours, /^apps\/api\/src\/(?:modules|product)\/([\w-]+)\//)
  const had = namesIn(files.base, /^apps\/api\/src\/(?:modules|product)\/([\w-]+)\//)
  return had.filter((name) => !kept.includes(name))
}

export function unlinked(page: string, text: string, removed: string[]): string {
  return withoutLinks(page, text, (path) => belongsTo(removed, path))
}

/** Takes out what Tenon has added to a feature or a language that the product removed. */
export function keepRemoved({ commits, files }: Merge, removed: string[]): void {
  const languageFile = /^apps\/web\/i18n\/locales\/([\w-]+)\.json$/
  const spoken = namesIn(files.ours, languageFile)
  const dropped = namesIn(files.base, languageFile).filter((code) => !spoken.includes(code))
  const isInDroppedLanguage = (path: string) =>
    dropped.some((code) =>
      new RegExp(`^apps/(api/i18n/${code}/|.*/messages/${code}\\.json$)`).test(path),
    )
  const added = list('ls-files').filter((path) => !files.ours.has(path))
  remove(added.filter((path) => belongsTo(removed, path) || isInDroppedLanguage(path)))
  if (removed.length === 0) return

  const conflicts = unmerged()
  function edit(path: string, change: (text: string) => string): void {
    if (!existsSync(path) || conflicts.includes(path)) return
    const text = readText('.', path)
    const changed = change(text)
    if (changed !== text) stage(path, changed)
  }
  for (const page of filesMatching('.', 'docs/**/*.md').filter((path) => files.theirs.has(path))) {
    edit(page, (text) => unlinked(page, text, removed))
  }
  for (const name of removed) {
    const contracts = [...files.theirs]
      .filter((path) => path.startsWith('packages/contracts/') && belongsTo([name], path))
      .map((path) => ({ path, text: textAt(commits.theirs, path) ?? '' }))
    edit(RELEASED, (text) =>
      formatRelease(
        withoutFeature(JSON.parse(text) as Release, name.replaceAll('-', '_'), contracts),
      ),
    )
  }
}

function namesIn(paths: Set<string>, pattern: RegExp): string[] {
  return [...new Set([...paths].flatMap((path) => pattern.exec(path)?.[1] ?? []))]
}
