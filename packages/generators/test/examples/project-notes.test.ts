import { diffLines } from 'diff'
import nodePlop from 'node-plop'
import { expect, test } from 'vitest'
import { fieldsOf } from '../../src/feature/fields.ts'
import { namesOf } from '../../src/feature/names.ts'
import { createFiles, describeSlice } from '../../src/feature/slice.ts'
import { Draft } from '../../src/project/draft.ts'
import { formatDraft } from '../../src/project/format.ts'
import { homesOf } from '../../src/project/paths.ts'
import { repository } from '../copy.ts'

function changedLines(generated, saved) {
  return diffLines(generated, saved)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value.match(/.*\n/g).map((line) => `${added ? '+' : '-'} ${line}`),
    )
}

// To make project notes your own, delete this test and the file beside it.
test('project notes are what the templates make, with a quota added', async () => {
  const [saved, generated] = [new Draft(repository), new Draft(repository)]
  const slice = describeSlice(namesOf('project-notes'), 'note', fieldsOf('title:string body:text?'))
  for (const home of Object.values(homesOf('project-notes'))) generated.remove(home)
  createFiles(generated, slice, (await nodePlop()).renderString)
  await formatDraft(generated)

  // Its texts are translated by hand.
  const code = [...generated.changes].filter(([path]) => !path.includes('/messages/'))
  const differences = code.flatMap(([path, text]) => {
    const lines = text ? changedLines(text, saved.read(path)) : ['+ (the whole file)\n']
    return lines.length > 0 ? `${path}\n${lines.join('').replaceAll(/ +$/gm, '')}` : []
  })

  await expect(differences.sort().join('\n')).toMatchFileSnapshot('project-notes.quota.txt')
})
