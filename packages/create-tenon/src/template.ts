import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { git } from './git.ts'
import { Refusal } from './refusal.ts'

/**
 * The template travels as git's own objects. As plain files it would lose its `.gitignore`, its
 * lockfile, its links and its executable bits on the way through npm.
 */
export const TEMPLATE = { objects: 'template.pack', manifest: 'template.json' }

export interface Manifest {
  tree: string
  /** Missing if it was packed from a folder with no history. */
  commit?: string
}

/** Gives the commit trailer by which `pnpm upstream:merge` joins the project to the starter's history. */
export async function unpackTemplate(folder: string): Promise<string> {
  const path = (name: string) => join(import.meta.dirname, name)
  if (!existsSync(path(TEMPLATE.manifest))) {
    throw new Refusal('This copy has no template. Run the packed file, or give --from.')
  }
  const { tree, commit } = JSON.parse(readFileSync(path(TEMPLATE.manifest), 'utf8')) as Manifest

  await git(folder, ['init', '--initial-branch=main', '--object-format=sha1'])
  await git(folder, ['index-pack', '--stdin'], { input: readFileSync(path(TEMPLATE.objects)) })
  await git(folder, ['read-tree', '--reset', '-u', tree])
  return commit ? `Template-Commit: ${commit}` : ''
}
