import { randomUUID } from 'node:crypto'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Clone } from './clone.ts'

export const ACTION = 'apps/api/src/modules/identity/actions/update-profile.ts'

const START_OF_RUN = /(\brun\([^]*?\{\n)(?: {4}data\.name = '.*'\n)?/

/** Makes the action save a name that no cache has seen, and gives that name. */
export async function editAction({ root }: Clone): Promise<string> {
  const file = join(root, ACTION)
  const source = await readFile(file, 'utf8')
  const name = `Edit ${randomUUID()}`
  const edited = source.replace(START_OF_RUN, `$1    data.name = '${name}'\n`)
  if (edited === source) throw new Error(`${ACTION} has no run method to edit.`)
  await writeFile(file, edited)
  return name
}
