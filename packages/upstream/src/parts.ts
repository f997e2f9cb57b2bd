import { mapVersions, mergeLines, type Versions } from './git.ts'

/** A stretch of a file that is merged by a rule of its own. */
export interface Part {
  find: (text: string) => [start: number, end: number] | undefined
  /** Gives nothing for a real conflict. */
  merge: (versions: Versions) => string | undefined
}

/** The values that create-tenon sets, and the colour beside them. */
const PERSONALISED: Record<string, RegExp[]> = {
  'packages/brand/src/index.ts': [/(?<=^ {2}name: ).*/m, /(?<=^ {2}color: ).*/m],
  'packages/contracts/src/locales.ts': [/(?<=DEFAULT_LOCALES =)\s+'.*'/],
  '.env.example': [/(?<=^# APP_SUPPORTED_LOCALES=).*/m],
}

export function personalisedParts(path: string): Part[] {
  return (PERSONALISED[path] ?? []).map((pattern) => ({
    find: matching(pattern),
    merge: ({ ours }) => ours,
  }))
}

export const matching =
  (pattern: RegExp): Part['find'] =>
  (text) => {
    const match = pattern.exec(text)
    return match ? [match.index, match.index + match[0].length] : undefined
  }

/** Moves the product's change of each part over to Tenon's side, and has git merge the rest by line. */
export function mergeParts(parts: Part[], versions: Versions): string {
  let { ours, theirs } = versions
  for (const { find, merge } of parts) {
    const texts = { base: versions.base, ours, theirs }
    const spans = mapVersions(texts, find)
    if (!spans.base || !spans.ours || !spans.theirs) continue
    const found = {
      base: texts.base.slice(...spans.base),
      ours: ours.slice(...spans.ours),
      theirs: theirs.slice(...spans.theirs),
    }
    const merged = found.ours === found.base ? undefined : merge(found)
    if (merged === undefined) continue
    ours = ours.slice(0, spans.ours[0]) + found.base + ours.slice(spans.ours[1])
    theirs = theirs.slice(0, spans.theirs[0]) + merged + theirs.slice(spans.theirs[1])
  }
  return mergeLines({ base: versions.base, ours, theirs })
}
