import { rowEvents } from '../../feature/define-events.ts'
import { projectNote } from './project-notes.ts'

export default {
  ...rowEvents('project_note', {
    payload: projectNote,
    permission: 'project_notes.view',
    title: (row) => row.title,
    page: '/project-notes',
  }),
}
