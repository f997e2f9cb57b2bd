import { globSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Render } from '../generator.ts'
import { alignModel } from '../project/format.ts'
import { withoutUnusedImports } from '../project/imports.ts'
import { TEMPLATES } from '../project/paths.ts'
import type { Slice } from './slice.ts'

/**
 * A template's path is that of its output, and one that comes out empty makes no file. It imports
 * all that it might need, and what is not used is dropped.
 */
export function filesOf(slice: Slice, render: Render): Map<string, string> {
  const folder = fileURLToPath(new URL('feature', TEMPLATES))
  const files = globSync('**/*.hbs', { cwd: folder }).flatMap((template) => {
    const path = render(template.replaceAll(sep, '/').replace(/\.hbs$/, ''), slice)
    const text = render(
      readFileSync(join(folder, template), 'utf8').replaceAll('\r\n', '\n'),
      slice,
    )
    if (!text.trim()) return []
    return [
      [path, path.endsWith('.prisma') ? alignModel(text) : withoutUnusedImports(text)] as const,
    ]
  })
  return new Map(files)
}
