import { rowEvents } from '../../feature/define-events.ts'
import { projectNoteDetails } from './project-notes.ts'

export default {
  ...rowEvents('project_note', {
    payload: projectNoteDetails,
    permission: 'project_notes.view',
    title: (row) => row.title,
    page: '/project-notes',
  }),
}
