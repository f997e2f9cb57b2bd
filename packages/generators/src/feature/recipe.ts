import type { Draft } from '../project/draft.ts'
import { homesOf } from '../project/paths.ts'
import { Refusal } from '../refusal.ts'

/** What a feature was generated from. `generate field` needs it to tell the owner's edits from the templates' code. */
export interface Recipe {
  noun: string
  fields: string
  parent?: string
  authored?: boolean
  quota?: boolean
  csv?: boolean
}

const pathOf = (slug: string) => `${homesOf(slug).module}/generator.json`

export function saveRecipe(draft: Draft, slug: string, recipe: Recipe): void {
  draft.changes.set(pathOf(slug), JSON.stringify(recipe))
}

export function readRecipe(draft: Draft, slug: string): Recipe {
  if (draft.has(pathOf(slug))) return JSON.parse(draft.read(pathOf(slug))) as Recipe
  const isThere = [homesOf(slug), homesOf(slug, 'tenon')].some(({ module }) => draft.has(module))
  throw new Refusal(
    isThere
      ? `${slug} has no generator.json, so the generator does not know its code. Add the field by hand: docs/generator.md says how.`
      : `There is no feature ${slug}. Generate it first, as in: pnpm generate feature ${slug} name:string`,
  )
}
