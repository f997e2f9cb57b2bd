import type { Generator } from '../generator.ts'
import { homesOf } from '../project/paths.ts'
import { addMigration, assertMigrated } from '../project/schema.ts'
import { fieldsOf } from './fields.ts'
import { namesOf } from './names.ts'
import { createFiles, describeSlice } from './slice.ts'
import { assertFree, nounFor } from './taken.ts'
import { addMessages } from './wording.ts'

export const feature: Generator = {
  usage:
    'pnpm generate feature support-tickets title:string body:text? priority:int due_at:date? done:boolean',
  questions: [
    { name: 'name', message: 'Its name, such as support-tickets:' },
    {
      name: 'fields',
      message: 'Its fields, such as title:string body:text? priority:int due_at:date? done:boolean',
    },
  ],

  async draft(draft, { name = '', fields = '' }, render) {
    const names = namesOf(name)
    assertFree(draft, names)
    const slice = describeSlice(names, nounFor(draft, names), fieldsOf(fields))
    await assertMigrated(draft)

    createFiles(draft, slice, render)
    draft.listEndpoints()
    addMessages(draft, slice, render)
    await addMigration(draft, `add_${names.table}`)

    const { contract, web } = homesOf(names.slug)
    return [
      `Find ${names.Words} in the menu of pnpm dev.`,
      `Its name and its fields' labels are English in every language: translate them in ${web}/messages.`,
      `Every built-in role may read and write them: ${contract}/feature.ts decides.`,
    ].join('\n')
  },
}
