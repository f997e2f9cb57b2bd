import { isDeepStrictEqual } from 'node:util'
import { codeSpansOf, sectionsOf, type Section } from '../markdown.ts'
import type { Project } from '../project.ts'
import type { PlanFile } from './files.ts'
import { commandsIn, exists, idsIn, isTest, partOf, type Plan, type Unit } from './plan.ts'

export interface UnitRecord extends Section {
  id: string
}

export function emptyTracking({ id }: PlanFile): string {
  return `# ${id}: progress\n\n\`pnpm workplan check\` lists the units here, and \`pnpm workplan verify\` records each one whose commands pass.\n`
}

function readTracking(project: Project, plan: PlanFile): string {
  return project.has(plan.trackingPath) ? project.read(plan.trackingPath) : emptyTracking(plan)
}

export function readRecords(project: Project, plan: PlanFile): UnitRecord[] {
  return recordsIn(readTracking(project, plan))
}

function recordsIn(text: string): UnitRecord[] {
  return sectionsOf(text).flatMap((section) => {
    const [id] = idsIn(section.title)
    return id && section.level === 2 ? [{ ...section, id }] : []
  })
}

/** A record counts only for the commands that the unit has now. */
export function isDone(unit: Unit, records: UnitRecord[]): boolean {
  return records.some(
    ({ id, body }) =>
      id === unit.id && isDeepStrictEqual(commandsIn(partOf(body, 'Commands')), unit.commands),
  )
}

export function unmetDependencies(plan: Plan, unit: Unit, records: UnitRecord[]): string[] {
  return plan.units
    .filter((other) => unit.dependsOn.includes(other.id) && !isDone(other, records))
    .map(({ id }) => id)
}

const [UNITS, NEW_FILES] = ['Units', 'New files']

/** Lists every unit with its status. It also notes the files that do not exist yet, which `recordUnit` later calls created. */
export function listUnits(project: Project, plan: Plan, text = readTracking(project, plan)): void {
  const records = recordsIn(text)
  const units = plan.units.map(
    (unit) => `- ${unit.title}: ${isDone(unit, records) ? 'done' : 'to do'}`,
  )
  const coming = plan.units
    .flatMap(({ files }) => files)
    .filter(({ path, isDeleted }) => !isDeleted && !exists(project, path))
  const newFiles = [...new Set([...newFilesIn(text), ...coming.map(({ path }) => path)])]

  const withUnits = withSection(
    text,
    ({ title }) => title === UNITS,
    `## ${UNITS}\n\n${units.join('\n')}`,
  )
  const section = `## ${NEW_FILES}\n\n${pathList(newFiles)}`
  project.write(
    plan.trackingPath,
    withSection(withUnits, ({ title }) => title === NEW_FILES, section),
  )
}

/** Replaces an earlier record of the unit, and keeps the notes that were written under it. */
export function recordUnit(project: Project, plan: Plan, unit: Unit): void {
  listUnits(project, plan)
  const text = project.read(plan.trackingPath)
  const earlier = recordsIn(text).find(({ id }) => id === unit.id)
  const ofEarlierUnits = plan.units
    .slice(0, plan.units.indexOf(unit))
    .flatMap(({ files }) => files.map(({ path }) => path))
  const created = newFilesIn(text).filter((path) => !ofEarlierUnits.includes(path))

  const record = recordOf(project, unit, created, partOf(earlier?.body ?? '', 'Notes').trim())
  listUnits(
    project,
    plan,
    withSection(text, ({ line }) => line === earlier?.line, record),
  )
}

const newFilesIn = (text: string) => codeSpansOf(partOf(text, NEW_FILES))
const pathList = (paths: string[]) => paths.map((path) => `- \`${path}\``).join('\n') || 'None.'

/** Replaces that section, or adds it at the end. */
function withSection(text: string, isIt: (section: Section) => boolean, section: string): string {
  const lines = text.trimEnd().split('\n')
  const earlier = sectionsOf(text).find(isIt)
  if (earlier) lines.splice(earlier.line - 1, earlier.body.split('\n').length + 1, section, '')
  else lines.push('', section)
  return `${lines.join('\n').trimEnd()}\n`
}

function recordOf(project: Project, unit: Unit, created: string[], notes: string): string {
  const { title, body, files, commands, criteria } = unit
  const kept = files.filter(({ isDeleted }) => !isDeleted).map(({ path }) => path)
  const deleted = files.filter(({ isDeleted }) => isDeleted).map(({ path }) => path)
  const tests = kept.filter(isTest)
  const declared = tests
    .filter((path) => project.has(path))
    .flatMap((path) => project.read(path).match(/^\s*(test|it)(\.each|\.for)?\(/gm) ?? [])

  return [
    `## ${title}`,
    `Status: done. Verified on ${new Date().toISOString().slice(0, 10)}.`,
    `### Summary\n\n${partOf(body, 'Objective').trim()}`,
    `### Files created\n\n${pathList(kept.filter((path) => created.includes(path)))}`,
    `### Files modified\n\n${pathList(kept.filter((path) => !created.includes(path)))}`,
    ...(deleted.length > 0 ? [`### Files deleted\n\n${pathList(deleted)}`] : []),
    `### Tests\n\n${declared.length} declared in:\n\n${pathList(tests)}`,
    `### Commands\n\n\`\`\`sh\n${commands.join('\n')}\n\`\`\``,
    `### Criteria\n\n${criteria.map(({ text }) => `- [x] ${text}`).join('\n')}`,
    ...(notes ? [`### Notes\n\n${notes}`] : []),
  ].join('\n\n')
}
