import { parseModels } from '@repo/features'
import { fieldsOf, type Field } from '../feature/fields.ts'
import { filesOf } from '../feature/files.ts'
import { namesOf, type Names } from '../feature/names.ts'
import { readRecipe, saveRecipe, type Recipe } from '../feature/recipe.ts'
import { describeSlice } from '../feature/slice.ts'
import { assertPartsAreFree } from '../feature/taken.ts'
import { messagesOf } from '../feature/wording.ts'
import type { Generator, Render } from '../generator.ts'
import type { Draft } from '../project/draft.ts'
import { alignModel, formatDraft } from '../project/format.ts'
import { homesOf } from '../project/paths.ts'
import { addMigration, assertMigrated, schemaOf } from '../project/schema.ts'
import { Refusal } from '../refusal.ts'
import { merge, Unplaced } from './merge.ts'

type Messages = Record<string, unknown>

/** Generates the feature without the field and with it, and makes the difference in the files as they now are. */
export const field: Generator = {
  usage: 'pnpm generate field tickets priority:int?',
  questions: [
    { name: 'feature', message: 'Its feature, such as tickets:' },
    { name: 'fields', message: 'The field, such as priority:int?' },
  ],

  async draft(draft, { feature = '', fields = '' }, render) {
    const names = namesOf(feature)
    const before = readRecipe(draft, names.slug)
    const added = fieldsOf(fields)
    for (const one of added) assertCanBeAdded(draft, names, one)
    const after = { ...before, fields: `${before.fields} ${fields.trim()}` }
    const slice = describeSlice(draft, names, after)
    assertPartsAreFree(draft, slice, added)
    await assertMigrated(draft)

    const [base, next] = [
      await generated(draft, names, before, render),
      await generated(draft, names, after, render),
    ]
    const problems = []
    for (const [path, text] of next) {
      const problem = await apply(draft, path, base.get(path), text)
      if (problem) problems.push(`${path}: ${problem}`)
    }
    if (problems.length > 0) {
      throw new Refusal(
        `These edits could not be placed:\n\n${problems.join('\n')}\n\nPut those lines back as they were and run this again, or add the field by hand: docs/generator.md says how.`,
      )
    }

    for (const [path, messages] of messagesOf(draft, slice, render, added)) {
      draft.edit(path, (text) =>
        JSON.stringify(withMissing(JSON.parse(text) as Messages, messages), null, 2),
      )
    }
    saveRecipe(draft, names.slug, after)
    draft.listEndpoints()
    await addMigration(
      draft,
      `add_${added
        .map(({ wireName }) => wireName)
        .join('_')
        .slice(0, 60)}_to_${names.table}`,
    )
    return `Restart pnpm dev, and translate its label in ${homesOf(names.slug).web}/messages.`
  },
}

function assertCanBeAdded(draft: Draft, { One, words }: Names, added: Field): void {
  const { type, name, idName, wireName, argument, isOptional } = added
  const model = parseModels(schemaOf(draft)).find((one) => one.name === One)
  if (model?.fields.some((one) => one.name === name || one.name === idName))
    throw new Refusal(
      `The ${words} have ${wireName} already. Choose another name, as in other_${wireName}.`,
    )
  if (isOptional || ['boolean', 'enum', 'refs', 'files'].includes(type)) return
  throw new Refusal(
    `The ${words} that exist would have no ${wireName}, so it cannot be required. Write ${wireName}:${type}${argument && `=${argument}`}?, and make it required once every row has one.`,
  )
}

async function generated(draft: Draft, names: Names, recipe: Recipe, render: Render) {
  const changes = filesOf(describeSlice(draft, names, recipe), render)
  await formatDraft({ root: draft.root, changes })
  return changes
}

/** Gives the reason if the change cannot be made. */
async function apply(draft: Draft, path: string, base: string | undefined, next: string) {
  if (base === next) return
  if (base === undefined && draft.has(path)) return 'It was to be created, and exists.'
  if (base === undefined) {
    draft.create(path, next)
    return
  }
  // A test or a demo that was deleted needs no field.
  if (!draft.has(path)) return /(\.test|\.spec|\/demo)\.ts$/.test(path) ? undefined : 'It is gone.'

  try {
    const merged = merge(base, next, draft.read(path))
    const changes = new Map([[path, path.endsWith('.prisma') ? alignModel(merged) : merged]])
    await formatDraft({ root: draft.root, changes })
    draft.edit(path, () => String(changes.get(path)))
  } catch (error) {
    if (error instanceof Unplaced) return error.message
    if (error instanceof SyntaxError) return 'With the field, it would no longer be valid code.'
    throw error
  }
}

function withMissing(own: Messages, added: Messages): Messages {
  const merged = Object.entries(added).map(([key, value]) => {
    const isGroup = typeof value === 'object'
    return [
      key,
      isGroup ? withMissing((own[key] ?? {}) as Messages, value as Messages) : (own[key] ?? value),
    ] as const
  })
  return { ...own, ...Object.fromEntries(merged) }
}
