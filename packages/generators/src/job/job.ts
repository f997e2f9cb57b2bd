import { readFileSync } from 'node:fs'
import { namesOf } from '../feature/names.ts'
import { languageWords } from '../feature/reserved.ts'
import { capitalise, uncapitalise, wordsOf } from '../feature/words.ts'
import type { Generator } from '../generator.ts'
import { insertSorted } from '../project/lines.ts'
import { homesOf, TEMPLATES } from '../project/paths.ts'
import { Refusal } from '../refusal.ts'

const CRON_RANGES = [
  [0, 59],
  [0, 23],
  [1, 31],
  [1, 12],
  [0, 7],
] as const

export const job: Generator = {
  usage: "pnpm generate job tickets mark-overdue [--cron '0 3 * * *'] [--per-tenant]",
  flags: ['cron', 'per-tenant'],
  questions: [
    { name: 'feature', message: 'Its feature, such as tickets:' },
    { name: 'name', message: 'Its name, such as mark-overdue:' },
  ],

  draft(draft, { feature = '', name = '' }, render, { cron, 'per-tenant': isPerTenant }) {
    const { slug } = namesOf(feature)
    const home = homesOf(slug).module
    const module = `${home}/${slug}.module.ts`
    if (!draft.has(module))
      throw new Refusal(
        `There is no feature ${slug}. Generate it first, as in: pnpm generate feature ${slug} name:string`,
      )
    const words = wordsOf(name)
    if (!words || languageWords.includes(words.join('')))
      throw new Refusal(`"${name}" cannot name a job. Use words and hyphens, as in mark-overdue.`)
    if (isPerTenant && !cron)
      throw new Refusal("Say when it runs for each tenant, as in --cron '0 3 * * *'.")
    if (cron !== undefined && !isCron(cron)) {
      throw new Refusal(
        `"${cron}" is not a schedule. Give the minute, hour, day, month and weekday in numbers and in quotes, as in --cron '0 3 * * *'.`,
      )
    }

    const [file, Action] = [words.join('-'), words.map(capitalise).join('')]
    const values = {
      slug,
      file,
      Action,
      job: uncapitalise(Action),
      cron: cron?.trim(),
      isPerTenant,
      hasTenant: Boolean(isPerTenant) || !cron,
    }
    const path = `${home}/actions/${file}.ts`
    draft.create(
      path,
      render(
        readFileSync(new URL('job.ts.hbs', TEMPLATES), 'utf8').replaceAll('\r\n', '\n'),
        values,
      ),
    )
    draft.edit(module, (text) => {
      const providers = /\bproviders:\s*\[/
      if (!providers.test(text)) throw new Error(`it has no providers: [ ], where ${Action} goes.`)
      if (new RegExp(`\\b${Action}\\b`).test(text)) throw new Error(`it has ${Action} already.`)
      const imported = insertSorted(
        text,
        /^import .* from '/,
        `import { ${Action} } from './actions/${file}.ts'`,
      )
      return imported.replace(providers, `$&${Action}, `)
    })
    return `Write its rule in ${path}.${cron ? '' : ` Start it with jobs.enqueue(tx, ${values.job}, { tenantId }).`}`
  },
}

function isCron(text: string): boolean {
  const parts = text.trim().split(/\s+/)
  return (
    parts.length === CRON_RANGES.length &&
    CRON_RANGES.every(([min, max], index) =>
      String(parts[index])
        .split(',')
        .every((item) => {
          const [whole, from = min, to = from] =
            /^(?:\*|(\d+)(?:-(\d+))?)(?:\/[1-9]\d*)?$/.exec(item) ?? []
          return whole && Number(from) >= min && Number(from) <= Number(to) && Number(to) <= max
        }),
    )
  )
}
