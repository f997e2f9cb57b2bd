import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { filesMatching, readText } from '@repo/features'
import { stage, unmerged } from '../git.ts'
import type { Merge } from '../history.ts'

interface Messages {
  [key: string]: Messages | string
}

const EXAMPLE = 'apps/web/app/features/product/project-notes/messages'

/** The example's texts now have files under product/, which win over the app's. So its rewordings move there. */
export function moveExampleTexts({ files }: Merge): void {
  const conflicts = unmerged()
  for (const target of filesMatching('.', `${EXAMPLE}/*.json`)) {
    const source = `apps/web/i18n/locales/${posix.basename(target)}`
    if (files.ours.has(target) || conflicts.includes(source) || !existsSync(source)) continue
    const read = (path: string) => JSON.parse(readText('.', path)) as Messages
    const [from, to] = [read(source), read(target)]
    const rest = move(from, to)
    if (JSON.stringify(rest) === JSON.stringify(from)) continue
    stage(source, `${JSON.stringify(rest, null, 2)}\n`)
    stage(target, `${JSON.stringify(to, null, 2)}\n`)
  }
}

/** Writes the texts that both have into `to`, and gives the rest of `from`. */
function move(from: Messages, to: Messages): Messages {
  const rest: Messages = {}
  for (const [key, value] of Object.entries(from)) {
    const other = to[key]
    if (typeof value === 'object' && typeof other === 'object') {
      const left = move(value, other)
      if (Object.keys(left).length > 0) rest[key] = left
    } else if (typeof other === 'string') {
      to[key] = value
    } else {
      rest[key] = value
    }
  }
  return rest
}
