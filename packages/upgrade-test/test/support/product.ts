import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout, git, pnpm, run } from './commands.ts'

/** Makes a product in `home` with that release's own create-tenon. */
export async function createProduct(home, release) {
  const upstream = join(home, 'tenon')
  await git(home, 'clone', '--no-checkout', checkout, upstream)
  await git(upstream, 'checkout', '-B', 'main', release)

  await pnpm(upstream, '--filter=create-tenon', 'pack', `--pack-destination=${home}`)
  const packed = readdirSync(home).find((name) => name.endsWith('.tgz'))
  const npx = ['--yes', '--offline', `--cache=${join(home, 'npm')}`, `--package=./${packed}`]
  await run(home, 'npx', ...npx, 'create-tenon', 'joinery', '--yes', '--from', upstream)

  return {
    folder: join(home, 'joinery'),
    /** Makes a commit of this checkout the product's `upstream/main`, once that is fetched. */
    publish: (commit) => git(upstream, 'reset', '--hard', commit),
  }
}

/** Runs the commands that docs/upgrading.md gives a product with no `upstream:merge` yet. */
export async function mergeUpstream(product) {
  const manual = readFileSync(join(checkout, 'docs/upgrading.md'), 'utf8')
  const [, commands] = /^### The first time[^]*?```sh\n([^`]*)/m.exec(manual)
  console.log(commands + (await run(product, 'sh', '-ec', commands)))
}
