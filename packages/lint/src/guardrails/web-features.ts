import { WEB } from '../files.ts'
import { featureCycleFinder } from '../imports/feature-cycles.ts'
import type { Guardrail } from './guardrail.ts'
import { noCycle, noDependency, onlyThroughIndex } from './import-checks.ts'

/** Lowest first. */
const layerOrder = ['common', 'features/foundation', 'features/core', 'features/product', 'pages']

const layerOf = (path: string) =>
  layerOrder.findIndex((layer) => `${path}/`.startsWith(`${WEB}/${layer}/`))
const coreFeatureOf = (path: string) => new RegExp(`^${WEB}/features/core/([^/]+)`).exec(path)?.[1]

function importsUpwards(importer: string, imported: string): boolean {
  return layerOf(importer) >= 0 && layerOf(imported) > layerOf(importer)
}

function importsCorePeer(importer: string, imported: string): boolean {
  const [from, to] = [coreFeatureOf(importer), coreFeatureOf(imported)]
  return !!from && !!to && from !== to && to !== 'catalog'
}

export function webFeatures(root: string): Guardrail[] {
  const files = [`${WEB}/**/*.{ts,vue}`]

  return [
    {
      name: 'imports-go-down',
      message:
        'Imports go down: product → core → foundation → common. Move the shared code down, or join the two in a page.',
      files,
      checks: [noDependency(root, importsUpwards)],
    },
    {
      name: 'core-features-apart',
      message:
        'A core feature imports no other but catalog. Move the shared code to foundation, or join the two in a page.',
      files,
      // It only keeps the exports of earlier releases.
      except: [`${WEB}/features/core/admin/index.ts`],
      checks: [noDependency(root, importsCorePeer)],
    },
    {
      name: 'no-feature-cycle',
      message:
        'Product features import one another in one direction only. Move what both need into a third feature, or join the two in a page of app/pages.',
      files: [`${WEB}/features/product/**/*.{ts,vue}`],
      checks: [noCycle(root, featureCycleFinder)],
    },
    {
      name: 'feature-index',
      message:
        "Import from '~/features/<layer>/<name>', and export what you need from its index.ts.",
      files,
      checks: [onlyThroughIndex(root, new RegExp(`^${WEB}/features/[^/]+/[^/]+/`))],
    },
  ]
}
