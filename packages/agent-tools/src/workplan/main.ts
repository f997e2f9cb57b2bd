import { Refusal, refuseIfAny, runCommand } from '../command.ts'
import { Project } from '../project.ts'
import { planProblems, readSoundPlan } from './check.ts'
import { createPlan } from './create.ts'
import { findPlan, findPlans, type PlanFile } from './files.ts'
import { nextOf, statusOf } from './progress.ts'
import { listUnits } from './tracking.ts'
import { verifyUnit } from './verify.ts'

const USAGE = `pnpm workplan new <title>          Start a plan under the next free id
pnpm workplan check [M1]           Find missing parts, cycles, and unknown or unmet dependencies
pnpm workplan status [M1]          Show what is done, ready and waiting
pnpm workplan next [M1]            Print the unit to do next
pnpm workplan verify M1 WU-B01     Run a unit's commands, and record it if they pass`

await runCommand((root, [command, ...args]) => {
  if (!command || [command, ...args].some((word) => /^(-h|--help)$/.test(word))) return USAGE
  const option = args.find((word) => /^--\w/.test(word))
  if (option) throw new Refusal(`There is no option ${option}.\n${USAGE}`)

  const project = new Project(root)
  const read = (file: PlanFile) => readSoundPlan(project, file)
  const chosen = () =>
    args.length > 0 ? args.map((name) => findPlan(project, name)) : findPlans(project)
  const forEach = (describe: (file: PlanFile) => string) =>
    chosen().map(describe).join('\n\n') || 'There is no workplan yet.'

  switch (command) {
    case 'new':
      return createPlan(project, args.join(' '))
    case 'check':
      refuseIfAny(planProblems(project, chosen()))
      for (const file of chosen()) listUnits(project, read(file))
      return forEach(({ id }) => `${id} is in order.`)
    case 'status':
      return forEach((file) => statusOf(project, read(file)))
    case 'next':
      return forEach((file) => nextOf(project, read(file)))
    case 'verify': {
      const [plan, unit, extra] = args
      if (!plan || !unit || extra) throw new Refusal(`Name one plan and one unit.\n${USAGE}`)
      return verifyUnit(project, read(findPlan(project, plan)), unit)
    }
    default:
      throw new Refusal(`There is no command "${command}".\n${USAGE}`)
  }
})
