import { formatRelease, withoutFeature, type Release } from '@repo/features'
import type { Names } from '../feature/names.ts'
import type { Draft } from '../project/draft.ts'
import { paths, type Homes } from '../project/paths.ts'

export function withdrawFromRelease(draft: Draft, { contract }: Homes, { table }: Names): void {
  const contracts = draft.filesIn(contract).map((path) => ({ path, text: draft.read(path) }))
  draft.edit(paths.released, (text) =>
    formatRelease(withoutFeature(JSON.parse(text) as Release, table, contracts)),
  )
}
