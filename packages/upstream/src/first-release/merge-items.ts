import { withAdditions } from '../by-key.ts'
import { mapVersions, type Versions } from '../git.ts'
import { codeOf, type List } from './items.ts'

/** Keeps what each side added, and drops what either deleted. Gives nothing for a real conflict. */
export function mergeItems(list: List, texts: Versions, removed: string[]): string | undefined {
  const items = mapVersions(texts, (text) => byCode(list.split(text)))
  const { base, ours, theirs } = mapVersions(items, (found) => [...found.keys()])

  // An item that Tenon's list has lost lives on in a feature's folder, without the product's change.
  const deleted = base.filter((item) => !ours.includes(item) && !item.startsWith('#'))
  if (deleted.some((item) => !theirs.includes(item) && !mentions(item, removed))) return undefined

  const kept = theirs.filter((item) => !deleted.includes(item))
  const merged = withAdditions(kept, ours, (item) => !base.includes(item))
  const names = merged.flatMap((item) => list.name?.exec(item)?.[0] ?? [])
  if (new Set(names).size < names.length) return undefined
  return list.join(merged.map((item) => items.theirs.get(item) ?? items.ours.get(item) ?? ''))
}

/** A blank line or a comment has no code, so it is known by `#`, its text and how many like it precede it. */
function byCode(items: string[]): Map<string, string> {
  return new Map(
    items.map((item, index) => {
      const earlier = items.slice(0, index).filter((other) => other === item).length
      return [codeOf(item) || `#${item.trim()}${String(earlier)}`, item]
    }),
  )
}

/** `project-notes` is in `ProjectNotesModule` and in `'project_notes.view'`. */
function mentions(item: string, features: string[]): boolean {
  const letters = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '')
  return features.some((name) => letters(item).includes(letters(name)))
}
