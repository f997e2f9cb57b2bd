import { spawnSync } from 'node:child_process'
import { existsSync, globSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from './repository.ts'

export const FIRST_RELEASE = 'f9ae9516427f777b01b4c63b457b20a09349d0f9'

/** Why products cannot be made from this checkout's commits, if they cannot. */
export function obstacle() {
  const isBehind = ['merge-base', '--is-ancestor', FIRST_RELEASE, 'HEAD']
  if (spawnSync('git', isBehind, { cwd: checkout }).status !== 0) {
    return "This is a shallow clone, or a product without Tenon's history."
  }
  if (JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')).name !== 'tenon') {
    return "This is a product made from Tenon, and the test is of Tenon's own releases."
  }
}

/** A clone of this checkout's last commit, and a product that starts at `commit` and borrows the installed packages. */
export function createProduct(machine, commit) {
  const [tenon, product] = [machine('tenon'), machine('product')]
  tenon.run(`git clone --quiet --shared "${checkout}" . && git checkout --quiet -B main`)
  product.run(`git clone --quiet --shared --no-checkout --origin=upstream ../tenon .
    git checkout --quiet -B main ${commit}`)

  const link = (target, folder, name) => {
    mkdirSync(join(product.root, folder), { recursive: true })
    symlinkSync(target, join(product.root, folder, name))
  }
  for (const workspace of globSync('{apps,packages}/*', { cwd: checkout })) {
    link(join(product.root, workspace), 'node_modules/@repo', workspace.split('/')[1])
    const modules = join(workspace, 'node_modules')
    if (!existsSync(join(checkout, modules))) continue
    for (const name of readdirSync(join(checkout, modules)).filter((name) => name !== '@repo')) {
      link(join(checkout, modules, name), modules, name)
    }
  }
  // The first release's API had this as a dependency of its own.
  link(join(checkout, 'packages/features/node_modules/@prisma'), 'node_modules', '@prisma')
  return { tenon, product }
}
