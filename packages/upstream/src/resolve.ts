import { existsSync, writeFileSync } from 'node:fs'
import { readText } from '@repo/features'
import { moveExampleTexts } from './first-release/example.ts'
import { firstReleaseParts } from './first-release/lists.ts'
import { hasMarkers, mapVersions, mergeLines, remove, resolved, restore } from './git.ts'
import { stage, textAt, unmerged, type Versions } from './git.ts'
import type { Merge } from './history.ts'
import { isKeyed, mergeJson } from './json.ts'
import { followMove } from './moved.ts'
import { keepOwnFiles } from './own-files.ts'
import { mergeParts, personalisedParts } from './parts.ts'
import { GENERATED } from './rebuild.ts'
import { keepRemoved, removedFeatures, unlinked } from './removed.ts'

const STAGES = { base: ':1', ours: ':2', theirs: ':3' }

/** Resolves each conflict that needs no judgement. After a plain `git merge`, the user's own resolutions stand. */
export function resolveConflicts(merge: Merge): void {
  const { commits, files } = merge
  const byHand = new Set(resolved())
  const removed = removedFeatures(merge)
  keepOwnFiles(merge, removed, byHand)

  for (const path of unmerged()) {
    const versions = mapVersions(STAGES, (stage) => textAt(stage, path))
    const { ours, theirs } = versions
    if (Object.values(GENERATED).includes(path)) {
      // Until it is rebuilt.
      restore(files.theirs.has(path) ? commits.theirs : commits.ours, [path])
    } else if (ours === undefined || theirs === undefined) {
      if (isKeyed(path)) settle(path, mergeJson(path, versions))
      else if (theirs === undefined) followMove(merge, path, removed)
    } else if (existsSync(path) && hasMarkers(readText('.', path))) {
      const texts = { base: versions.base ?? '', ours, theirs }
      settle(path, isKeyed(path) ? mergeJson(path, texts) : mergeText(path, texts, removed))
    }
  }
  keepRemoved(merge, removed)
  moveExampleTexts(merge)
}

function mergeText(path: string, versions: Versions, removed: string[]): string | undefined {
  if (removed.length > 0 && /^docs\/.*\.md$/.test(path)) {
    return mergeLines(mapVersions(versions, (text) => unlinked(path, text, removed)))
  }
  const parts = [...personalisedParts(path), ...firstReleaseParts(path, versions.base, removed)]
  return parts.length > 0 ? mergeParts(parts, versions) : undefined
}

/** Empty text deletes the file. With markers it stays a conflict, though a smaller one. */
function settle(path: string, text: string | undefined): void {
  if (text === undefined) return
  if (text === '') remove([path])
  else if (hasMarkers(text)) writeFileSync(path, text)
  else stage(path, text)
}
