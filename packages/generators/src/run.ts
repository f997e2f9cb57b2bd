import nodePlop from 'node-plop'
import { feature } from './feature/feature.ts'
import { field } from './field/field.ts'
import type { Flags, Generator } from './generator.ts'
import { job } from './job/job.ts'
import { locale } from './locale/locale.ts'
import { Draft } from './project/draft.ts'
import { formatDraft } from './project/format.ts'
import { save } from './project/save.ts'
import { Refusal } from './refusal.ts'
import { removal } from './removal/removal.ts'
import { report } from './report.ts'

const generators = new Map(Object.entries({ feature, field, job, locale, removal }))
const usages = [...generators.values()].map(({ usage }) => `  ${usage}`)

export const USAGE = `${usages.join('\n')}\n\nAdd --dry-run to see what would change.`

const plop = await nodePlop()

export async function run(
  root: string,
  [kind, ...args]: string[],
  { dryRun = false, yes = false, ...flags }: Flags & { dryRun?: boolean; yes?: boolean },
) {
  kind ??= await ask<string>(
    { type: 'list', message: 'Generate a', choices: ['feature', 'field', 'job', 'locale'] },
    USAGE,
  )
  const generator = generators.get(kind)
  if (!generator) throw new Refusal(`There is no generator "${kind}". Use one of:\n${USAGE}`)

  const foreign = Object.keys(flags).find((name) => !generator.flags?.some((own) => own === name))
  if (foreign)
    throw new Refusal(`--${foreign} is not for this generator. Use:\n  ${generator.usage}`)

  const draft = new Draft(root)
  const advice = await runGenerator(generator, args, draft, flags)
  await formatDraft(draft)
  console.log(report(draft))
  if (dryRun) return 'This was a dry run. Nothing was changed.'

  if ([...draft.changes.values()].includes(null) && !yes) {
    const question = {
      type: 'confirm',
      message: 'Delete these, and drop their data?',
      default: false,
    }
    if (!(await ask<boolean>(question, '  the same command with --yes')))
      return 'Nothing was changed.'
  }
  save(draft)
  return advice
}

async function runGenerator(
  generator: Generator,
  args: string[],
  draft: Draft,
  flags: Flags,
): Promise<string> {
  const { questions, usage } = generator
  const last = questions.length - 1
  const given = [...args.slice(0, last), args.slice(last).join(' ')].filter(Boolean)
  if (given.length < questions.length) assertTerminal(`  ${usage}`)

  const render = plop.renderString.bind(plop)
  const steps = plop.setGenerator(usage, {
    prompts: questions.map((question) => ({ type: 'input', ...question })),
    actions: [async (answers) => generator.draft(draft, answers, render, flags)],
  })
  const { changes, failures } = await steps.runActions((await steps.runPrompts(given)) as object)
  if (failures[0]) throw new Refusal(failures[0].error)
  // Plop hands over what an action returns as its path.
  return changes.map(({ path }) => path).join('\n')
}

async function ask<Answer>(question: object, otherwise: string): Promise<Answer> {
  assertTerminal(otherwise)
  const prompt = plop.setGenerator('question', { prompts: [{ ...question, name: 'answer' }] })
  return ((await prompt.runPrompts()) as { answer: Answer }).answer
}

function assertTerminal(otherwise: string): void {
  if (!process.stdin.isTTY) throw new Refusal(`There is no terminal to ask in. Run:\n${otherwise}`)
}
