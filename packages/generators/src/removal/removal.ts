import { posix } from 'node:path'
import { namesOf, type Names } from '../feature/names.ts'
import type { Generator } from '../generator.ts'
import type { Draft } from '../project/draft.ts'
import { homesOf, paths, type Homes } from '../project/paths.ts'
import { addMigration, assertMigrated } from '../project/schema.ts'
import { Refusal } from '../refusal.ts'
import { handRegisteredHomes, unregister } from './hand-registered.ts'
import { dropDependencies, unlinkDocs } from './leftovers.ts'
import { withdrawFromRelease } from './release.ts'

const SOURCES = [paths.api, 'apps/api/test', 'apps/web/app', 'e2e/tests', paths.contracts]

export const removal: Generator = {
  usage: 'pnpm remove-feature project-notes',
  questions: [{ name: 'name', message: 'The feature to remove:' }],

  async draft(draft, { name = '' }) {
    const names = namesOf(name)
    const handRegistered = handRegisteredHomes(draft, names.slug)
    const homes = handRegistered ?? findHomes(draft, [name, names.slug])
    await assertMigrated(draft)

    withdrawFromRelease(draft, homes, names)
    const removed = [...Object.values(homes), ...testsOf(draft, names)].flatMap((path) =>
      draft.filesIn(path),
    )
    const code = removed.map((file) => draft.read(file)).join('\n')
    for (const file of removed) draft.remove(file)
    if (handRegistered) unregister(draft, names)
    assertNotNeeded(draft, homes)

    unlinkDocs(draft, Object.values(homes))
    const unused = dropDependencies(draft, code)
    draft.listEndpoints()
    await addMigration(draft, `remove_${names.table}`)

    return [
      'The next start drops its tables, with every row.',
      ...(unused.length > 0
        ? [`Nothing else used ${unused.join(' or ')}. Commit pnpm-lock.yaml too.`]
        : []),
      ...mentionsOf(draft, names).map((file) => `${file} still mentions it.`),
    ].join('\n')
  },
}

/** A product's feature, or a module of Tenon's that says that it is optional. */
function findHomes(draft: Draft, slugs: string[]): Homes {
  for (const slug of slugs.filter((slug) => /^[a-z\d-]+$/.test(slug))) {
    const [product, tenon] = [homesOf(slug), homesOf(slug, 'tenon')]
    if (draft.has(product.module) || draft.has(product.contract)) return product
    const declaration = `${tenon.contract}/feature.ts`
    if (draft.has(declaration) && draft.read(declaration).includes('isOptional: true')) return tenon
  }
  throw new Refusal(
    `"${String(slugs[0])}" is no generated feature in ${paths.api}/product, and no optional module.`,
  )
}

function testsOf(draft: Draft, { slug }: Names): string[] {
  return [
    'e2e/tests',
    'packages/production-rig/test',
    'packages/upgrade-test/test/stories',
  ].flatMap((folder) =>
    draft.filesIn(folder).filter((file) => file.startsWith(`${folder}/${slug}.`)),
  )
}

function assertNotNeeded(draft: Draft, { module, contract }: Homes): void {
  const specifier = `'#${module.slice(paths.api.length + 1)}'`
  const importer = draft
    .filesIn(paths.api)
    .find((file) => draft.read(file).includes(`from ${specifier}`))
  if (importer) throw new Refusal(`${importer} imports ${specifier}. Remove that first.`)

  const slug = posix.basename(contract)
  const reference = new RegExp(`ids?From\\('${slug}'\\)|list: '/tenant/:tenantId/${slug}/:`)
  const referrer = draft
    .filesIn(paths.contracts)
    .find((file) => !file.startsWith(`${contract}/`) && reference.test(draft.read(file)))
  if (referrer) throw new Refusal(`${referrer} refers to it. Remove that reference first.`)
}

function mentionsOf(draft: Draft, { one, slug, table }: Names): string[] {
  const mention = new RegExp(`tx\\.${one}\\b|system\\.${one}\\b|['/]${slug}['/\`]|'${table}\\.`)
  return SOURCES.flatMap((folder) => draft.filesIn(folder)).filter((file) =>
    mention.test(draft.read(file)),
  )
}
