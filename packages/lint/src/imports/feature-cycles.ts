import { existsSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scriptsOf } from '../code/web-scripts.ts'
import { WEB } from '../files.ts'
import { importsIn } from './cycles.ts'

const PRODUCT_FEATURE = new RegExp(`^${WEB}/features/product/[^/]+`)

/**
 * Finds the imports of a file that lead, through other product features of the web app, back to its
 * own. Make a new finder once files have changed.
 */
export function featureCycleFinder(root: string) {
  // Earlier releases allowed cycles. A feature from then has neither folder, and is left out.
  const isChecked = (folder: string) =>
    ['messages', 'pages'].some((name) => existsSync(join(root, folder, name)))

  function featureOf(path: string): string | undefined {
    const folder = PRODUCT_FEATURE.exec(path)?.[0]
    return folder && isChecked(folder) ? folder : undefined
  }

  function importsOfFile(path: string, text = readFileSync(join(root, path), 'utf8')) {
    const script = path.endsWith('.vue') ? scriptsOf(text) : text
    return importsIn(path.replace(/\.vue$/, '.ts'), script).flatMap(({ path: to, offset }) => {
      const feature = featureOf(to)
      return feature && feature !== featureOf(path) ? { feature, offset } : []
    })
  }

  const graph = new Map<string, string[]>()
  function importsOfFeature(folder: string): string[] {
    const features =
      graph.get(folder) ??
      globSync('**/*.{ts,vue}', { cwd: join(root, folder), exclude: ['**/*.test.ts'] })
        .flatMap((file) => importsOfFile(`${folder}/${file.replaceAll('\\', '/')}`))
        .map(({ feature }) => feature)
    graph.set(folder, features)
    return features
  }

  return (path: string, text?: string): { offset: number }[] => {
    const own = featureOf(path)
    if (!own) return []
    return importsOfFile(path, text).filter(({ feature }) => {
      const reached = new Set([feature])
      for (const next of reached) for (const further of importsOfFeature(next)) reached.add(further)
      return reached.has(own)
    })
  }
}
