import { describe, expect, test } from 'vitest'
import { Project } from '../src/project.ts'
import { planProblems } from '../src/workplan/check.ts'
import { findPlans } from '../src/workplan/files.ts'
import { createProject } from './project.ts'

const PLAN = 'docs/workplans/M1-cafe.md'
const TRACKING = 'docs/workplans/M1-cafe.tracking.md'

function unit(id, dependsOn = 'None', commands = 'node pass.js') {
  return `### ${id}: Café\n
#### Objective\n\nServe it.\n
#### Depends on\n\n${dependsOn}\n
#### Files\n\n- \`a.ts\`: the rule\n- \`locales/*.json\`\n- \`a.test.ts\`\n
#### Imitate\n\n- \`pass.js\`\n
#### Details\n\nNone.\n
#### Acceptance criteria\n\n- [x] A crème is\n  served.\n
#### Verification\n\n\`\`\`sh\n# No heading\n${commands}\n\`\`\`\n`
}

function plan(units, graph = '') {
  const parts = ['Problem', 'Objective', 'Non-goals', 'Prerequisites']
  return `# M1: Café\n\n${parts.map((name) => `## ${name}\n\nText.\n`).join('\n')}
## Dependency graph\n\n\`\`\`mermaid\ngraph TD\n${graph}\n\`\`\`\n\n## Work units\n\n${units.join('\n')}`
}

const twoUnits = plan([unit('WU-B01'), unit('WU-F01', 'WU-B01')], 'WU-B01 --> WU-F01')

function withPlan(text, files = {}) {
  const project = createProject({
    [PLAN]: text,
    'a.ts': '',
    'a.test.ts': '',
    'locales/en.json': '',
    'pass.js': 'console.log("passing")',
    'fail.js': 'process.exit(3)',
    ...files,
  })
  return {
    ...project,
    workplan: (line) => project.run('workplan/main.ts', ...line.split(' ')),
    problems() {
      const read = new Project(project.root)
      return planProblems(read, findPlans(read))
    },
  }
}

const refusal = (text) => ({ status: 1, stderr: expect.stringContaining(text) })

describe('new', () => {
  test('writes a plan and its tracking file under the next free id', () => {
    const { workplan, read } = withPlan(twoUnits, { 'docs/workplans/M9-old.tracking.md': '' })

    expect(workplan('new ../Équipe: $& news').status).toBe(0)

    expect(read('docs/workplans/M10-équipe-news.md')).toMatch(/^# M10: \.\.\/Équipe: \$& news\n/)
    expect(read('docs/workplans/M10-équipe-news.tracking.md')).toContain('# M10')
    expect(workplan('check M10')).toMatchObject(refusal('the plan is unfinished'))
  })
})

describe('check', () => {
  test('passes a whole plan, however its graph is drawn', () => {
    const units = [unit('WU-B01'), unit('WU-B02', 'wu‑b01'), unit('WU-F01', '- WU-B02\n- WU-B01')]
    const text = plan(units, 'WU-B01[Model] --> WU-B02 --> WU-F01; WU-B01 --> WU-F01')

    expect(withPlan(text).problems()).toEqual([])
  })

  test.each([
    [
      'cycle: WU-B01 → WU-B03 → WU-B02 → WU-B01',
      plan([unit('WU-B01', 'WU-B03'), unit('WU-B02', 'WU-B01'), unit('WU-B03', 'WU-B02')]),
    ],
    ['cycle: WU-B01 → WU-B01', plan([unit('WU-B01', 'WU-B01')])],
    ['WU-B09, which is not in the plan', plan([unit('WU-B01', 'WU-B09')])],
    ['WU-B02, which comes later', plan([unit('WU-B01', 'WU-B02'), unit('WU-B02')])],
    ['names no unit', plan([unit('WU-B01', 'The model')])],
    ['id of an earlier unit', plan([unit('WU-B01'), unit('WU-B01')])],
    ['WU-X1 is no id', plan([unit('WU-X1')])],
    ['there is no unit', plan([])],
    ['add "WU-B01 --> WU-F01"', twoUnits.replace('WU-B01 --> WU-F01', '')],
    ['remove "WU-B01 --> WU-B02"', plan([unit('WU-B01'), unit('WU-B02')], 'WU-B01 --> WU-B02')],
    ['the plan needs a heading "Objective"', twoUnits.replace('## Objective', '## Aim')],
    ['and lists 2', twoUnits.replace('- `a.ts`: the rule\n', '')],
    ['and lists 9', twoUnits.replace('- `a.ts`', '- `b.ts`\n'.repeat(6) + '- `a.ts`')],
    ['lists no test', twoUnits.replace('a.test.ts', 'b.ts')],
    ['imitates gone.ts', twoUnits.replace('`pass.js`', '`gone.ts`')],
    ['under "Acceptance criteria"', twoUnits.replace('- [x] A', 'A')],
    ['needs commands', plan([unit('WU-B01', 'None', '')])],
  ])('says: %s', (problem, text) => {
    expect(withPlan(text).problems()).toEqual([expect.stringContaining(problem)])
  })

  test.each([
    ['its dependency WU-B01 is not', { [TRACKING]: '## WU-F01\n' }],
    ['the plan has no such unit', { [TRACKING]: '## WU-B07\n' }],
    ['is M1 too', { 'docs/workplans/M1-tea.md': twoUnits }],
  ])('says: %s', (problem, files) => {
    expect(withPlan(twoUnits, files).workplan('check')).toMatchObject(refusal(problem))
  })

  test('is part of the context check', () => {
    const project = withPlan(plan([unit('WU-B01', 'WU-B01')]))

    expect(project.run('context/main.ts')).toMatchObject(refusal('makes a cycle'))
  })
})

describe('verify', () => {
  test('records a unit whose commands pass, which frees the next', () => {
    const { workplan, read } = withPlan(twoUnits)
    expect(workplan('status').stdout).toMatch(/0 of 2.*B01: Café: ready.*waits for WU-B01/s)
    expect(workplan('next M1').stdout).toContain('### WU-B01')

    expect(workplan('verify M1 WU-B01').stdout).toContain('passing')

    expect(read(TRACKING)).toMatch(
      /## WU-B01.*Files.*a\.ts.*Tests.*a\.test\.ts.*node pass\.js.*\[x\] A crème is served\./s,
    )
    expect(workplan('status').stdout).toMatch(/1 of 2.*B01: Café: done.*F01: Café: ready/s)
    expect(workplan('next M1').stdout).toContain('### WU-F01')
    workplan('verify m1 f01')
    expect(workplan('next').stdout).toContain('Every unit of M1 is done')
  })

  test('lists every unit from the start, and says what a finished one made', () => {
    const { workplan, read, write } = withPlan(twoUnits.replaceAll('a.test.ts', 'new.test.ts'))
    workplan('check M1')
    expect(read(TRACKING)).toContain('- WU-B01: Café: to do\n- WU-F01: Café: to do\n')

    write('new.test.ts', "test('one', run)\n  test.each([1])('two', run)\n")
    workplan('verify M1 WU-B01')

    expect(read(TRACKING)).toContain('- WU-B01: Café: done\n- WU-F01: Café: to do\n')
    expect(read(TRACKING)).toMatch(
      /Summary\s+Serve it.*created\s+- `new.test.ts`\s+### Files modified\s+- `a.ts`.*2 declared/s,
    )
    workplan('verify M1 WU-F01')
    expect(read(TRACKING)).toMatch(/## WU-F01.*Files created\s+None/s)
  })

  test('stops at a command that fails, and records nothing', () => {
    const { workplan } = withPlan(plan([unit('WU-B01', 'None', 'node fail.js\nnode pass.js')]))

    const result = workplan('verify M1 WU-B01')

    expect(result).toMatchObject(refusal('"node fail.js" failed'))
    expect(result.stdout).not.toContain('passing')
    expect(workplan('status').stdout).toContain('0 of 1 done')
  })

  test.each([
    ['WU-F01 waits for WU-B01', 'WU-F01', twoUnits],
    ['once you have seen it hold: A crème', 'WU-B01', twoUnits.replace('[x]', '[ ]')],
    ['lists b.ts, which does not exist', 'WU-B01', twoUnits.replace('`a.ts`', '`b.ts`')],
    ['deletes a.ts, which is still', 'WU-B01', twoUnits.replace('`a.ts`', '`a.ts` (delete)')],
    ['makes a cycle', 'WU-B01', plan([unit('WU-B01', 'WU-B01')])],
  ])('runs nothing when it says: %s', (problem, id, text) => {
    const result = withPlan(text).workplan(`verify M1 ${id}`)

    expect(result).toMatchObject({ ...refusal(problem), stdout: '' })
  })

  test('a unit whose commands change is no longer done', () => {
    const { workplan, write } = withPlan(twoUnits)
    workplan('verify M1 WU-B01')

    write(PLAN, twoUnits.replace('node pass.js', 'node fail.js'))

    expect(workplan('status').stdout).toContain('verify again')
    expect(workplan('verify M1 WU-F01')).toMatchObject(refusal('waits for WU-B01'))
  })

  test('a second time keeps its notes and the other records', () => {
    const { workplan, write, read } = withPlan(twoUnits)
    workplan('verify M1 WU-B01')
    write(TRACKING, `${read(TRACKING)}\n### Notes\n\nMind the foam.\n`)
    workplan('verify M1 WU-F01')
    const undated = () => read(TRACKING).replace(/Verified on .*/g, '')
    const before = undated()

    expect(workplan('verify M1 WU-B01').status).toBe(0)

    expect(undated()).toBe(before)
  })
})

describe('a plan saved on Windows', () => {
  const windows = `\uFEFF${twoUnits.replaceAll('\n', '\r\n').replace('locales/', 'locales\\')}`

  test.each([
    ['UTF-8', Buffer.from(windows)],
    ['UTF-16', Buffer.from(windows, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(windows, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(windows.slice(1), 'utf16le')],
  ])('is carried out in %s', (_, bytes) => {
    const { workplan, read } = withPlan(bytes)

    expect(workplan('verify M1 WU-B01').status).toBe(0)
    expect(read(TRACKING)).toContain('- [x] A crème is served.\n')
  })

  test('is refused in a code page, which could only be guessed', () => {
    const { workplan } = withPlan(Buffer.from(twoUnits, 'latin1'))

    expect(workplan('status')).toMatchObject(refusal('Save it as UTF-8'))
  })
})

test.each([
  ['finish', 'There is no command "finish"'],
  ['new', 'Give the plan a title'],
  ['new Tea --dry-run', 'There is no option --dry-run'],
  ['status M2', 'docs/workplans has: M1'],
  ['verify M1', 'Name one plan and one unit'],
  ['verify M1 WU-B02', 'It has: WU-B01, WU-F01'],
])('"workplan %s" says: %s', (line, problem) => {
  expect(withPlan(twoUnits).workplan(line)).toMatchObject(refusal(problem))
})
