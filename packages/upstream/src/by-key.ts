import { isDeepStrictEqual as isSame } from 'node:util'
import { mapVersions, type Versions } from './git.ts'

type Tree = Record<string, unknown>

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A three-way merge of nested objects. `choose` decides where both sides changed one value. */
export function mergeByKey(
  versions: Versions<unknown>,
  choose: (versions: Versions<unknown>) => unknown,
): unknown {
  const { base, ours, theirs } = versions
  if (isSame(ours, base) || isSame(ours, theirs)) return theirs
  if (isSame(theirs, base)) return ours
  if (!isTree(ours) || !isTree(theirs ?? {})) return choose(versions)

  const trees = mapVersions(versions, (value) => (isTree(value) ? value : {}))
  const entries = withAdditions(Object.keys(trees.theirs), Object.keys(ours), () => true)
    .map((key): [string, unknown] => {
      const values = mapVersions(trees, (tree) =>
        Object.hasOwn(tree, key) ? tree[key] : undefined,
      )
      return [key, mergeByKey(values, choose)]
    })
    .filter(([, value]) => value !== undefined)
  return entries.length > 0 || theirs ? Object.fromEntries(entries) : undefined
}

/** Tenon's list, with each wanted item of the product's beside the neighbour that it had there. */
export function withAdditions(
  theirs: string[],
  ours: string[],
  isWanted: (item: string) => boolean,
): string[] {
  const merged = [...theirs]
  const isPlaced = (item: string) => merged.includes(item)
  for (const [index, item] of ours.entries()) {
    if (merged.includes(item) || !isWanted(item)) continue
    const [previous, next] = [
      ours.slice(0, index).findLast(isPlaced),
      ours.slice(index).find(isPlaced),
    ]
    let place = merged.length
    if (previous) place = merged.indexOf(previous) + 1
    else if (next) place = merged.indexOf(next)
    merged.splice(place, 0, item)
  }
  return merged
}
