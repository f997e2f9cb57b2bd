import type { Generator } from '../generator.ts'
import { homesOf } from '../project/paths.ts'
import { addMigration, assertMigrated } from '../project/schema.ts'
import { filesOf } from './files.ts'
import { namesOf } from './names.ts'
import { saveRecipe } from './recipe.ts'
import { describeSlice, type Slice } from './slice.ts'
import { assertFree, assertPartsAreFree, nounFor } from './taken.ts'
import { messagesOf } from './wording.ts'

export const feature: Generator = {
  usage:
    'pnpm generate feature support-tickets title:string body:text? done:boolean [--parent projects] [--authored] [--quota] [--csv]',
  flags: ['parent', 'authored', 'quota', 'csv'],
  questions: [
    { name: 'name', message: 'Its name, such as support-tickets:' },
    {
      name: 'fields',
      message: 'Its fields, such as title:string body:text? priority:int due_at:date? done:boolean',
    },
  ],

  async draft(draft, { name = '', fields = '' }, render, { parent, authored, quota, csv }) {
    const names = namesOf(name)
    assertFree(draft, names)
    const recipe = {
      noun: nounFor(draft, names),
      fields: fields.trim(),
      parent,
      authored,
      quota,
      csv,
    }
    const slice = describeSlice(draft, names, recipe)
    assertPartsAreFree(draft, slice, slice.fields)
    await assertMigrated(draft)

    for (const [path, text] of filesOf(slice, render)) draft.create(path, text)
    for (const [path, messages] of messagesOf(draft, slice, render))
      draft.create(path, JSON.stringify(messages))
    saveRecipe(draft, names.slug, recipe)
    draft.listEndpoints()
    await addMigration(draft, `add_${names.table}`)
    return adviceFor(slice)
  },
}

function adviceFor({ slug, Words, parent, hasQuota }: Slice): string {
  const { contract, web } = homesOf(slug)
  const place = parent ? `on the page of ${parent.target.aWord}` : 'in the menu'
  return [
    `Restart pnpm dev, and find ${Words} ${place}.`,
    `Its name and its fields' labels are English in every language: translate them in ${web}/messages.`,
    `Every built-in role may read and write them: ${contract}/feature.ts decides.`,
    ...(hasQuota
      ? [
          `A tenant with no plan may have 100. In production, add the feature ${slug} to your plans in the back office.`,
        ]
      : []),
  ].join('\n')
}
