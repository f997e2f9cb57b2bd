import { join } from 'node:path'
import * as prettier from 'prettier'
import type { Draft } from './draft.ts'

/** Lays each changed file out as `pnpm format` would, so that templates need not. */
export async function formatDraft({
  root,
  changes,
}: Pick<Draft, 'root' | 'changes'>): Promise<void> {
  for (const [path, text] of changes) {
    if (text === null || path.endsWith('.prisma')) continue
    const filepath = join(root, path)
    const ignorePath = join(root, '.prettierignore')
    const { inferredParser } = await prettier.getFileInfo(filepath, { ignorePath })
    if (!inferredParser) continue
    const options = { ...(await prettier.resolveConfig(filepath)), filepath }
    // Prettier does not always settle in one pass.
    changes.set(path, await prettier.format(await prettier.format(text, options), options))
  }
}

const FIELDS = /(^ {2}(\w+ +\S.*|\/\/.*)\n)+/gm
const FIELD = /^ {2}(\w+) +(\S+) *(.*)$/gm

/** Puts names, types and attributes in columns, as Prisma's own formatter does. */
export function alignModel(model: string): string {
  return model.replace(FIELDS, (block) => {
    const fields = [...block.matchAll(FIELD)]
    const width = (column: number) => Math.max(...fields.map((field) => field[column]?.length ?? 0))
    return block.replace(FIELD, (_, name: string, type: string, attributes: string) =>
      `  ${name.padEnd(width(1))} ${type.padEnd(width(2))} ${attributes}`.trimEnd(),
    )
  })
}
