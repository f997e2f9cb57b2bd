import type { Generator } from '../generator.ts'
import { homesOf } from '../project/paths.ts'
import { addMigration, assertMigrated } from '../project/schema.ts'
import { Refusal } from '../refusal.ts'
import { fieldsOf, isRelation, type Field } from './fields.ts'
import { namesOf } from './names.ts'
import { resolveReference } from './relations.ts'
import { createFiles, describeSlice, headingOf } from './slice.ts'
import { assertChoicesAreFree, assertFree, nounFor } from './taken.ts'
import { addMessages } from './wording.ts'

export const feature: Generator = {
  usage:
    'pnpm generate feature support-tickets title:string body:text? priority:int due_at:date? done:boolean [--quota]',
  flags: ['quota'],
  questions: [
    { name: 'name', message: 'Its name, such as support-tickets:' },
    {
      name: 'fields',
      message: 'Its fields, such as title:string body:text? priority:int due_at:date? done:boolean',
    },
  ],

  async draft(draft, { name = '', fields = '' }, render, flags) {
    const names = namesOf(name)
    assertFree(draft, names)
    const all = fieldsOf(fields)
    const [plain, relations] = [
      all.filter((one): one is Field => !isRelation(one)),
      all.filter(isRelation),
    ]
    if (plain.length === 0)
      throw new Refusal('A feature needs a field of its own too, such as name:string.')
    const slice = describeSlice(names, nounFor(draft, names), plain, {
      references: relations
        .filter(({ type }) => type !== 'files')
        .map((one) => resolveReference(draft, one, names, headingOf(plain)?.name)),
      fileLists: relations.filter(({ type }) => type === 'files'),
      hasQuota: flags.quota,
    })
    assertChoicesAreFree(draft, slice)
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
      ...(flags.quota
        ? [
            `A tenant with no plan may have 100. For plans, add the feature ${names.slug} in the back office, or seed a new database.`,
          ]
        : []),
    ].join('\n')
  },
}
