import * as z from 'zod'
import { listQuery } from '../../http/list-query.ts'
import { created, noContent, one, paged } from '../../http/replies.ts'
import { defineRoute } from '../../http/route.ts'
import { fileIds, storedFile } from '../../stored-files/index.ts'
import { line, searchTerm, text, timestamp } from '../../validation/fields.ts'

export const projectNote = z.object({
  id: z.uuid(),
  title: z.string(),
  body: z.string().nullable(),
  createdAt: timestamp,
  updatedAt: timestamp,
})
export type ProjectNote = z.output<typeof projectNote>

export const projectNoteDetails = projectNote.extend({ attachments: z.array(storedFile) })
export type ProjectNoteDetails = z.output<typeof projectNoteDetails>

const fields = z.object({
  title: line(255),
  body: text(100_000).nullish(),
  attachmentIds: fileIds.optional(),
})

export const listProjectNotes = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/project-notes',
  summary: 'List project notes',
  access: { permission: 'project_notes.view' },
  query: listQuery({
    sorts: ['created_at', 'updated_at', 'title'],
    defaultSort: '-created_at',
    filters: { search: searchTerm },
  }),
  response: paged(projectNote),
})
export type ListProjectNotesFilters = z.output<typeof listProjectNotes.query>

export const getProjectNote = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/project-notes/:noteId',
  summary: 'Read a project note',
  access: { permission: 'project_notes.view' },
  response: one(projectNoteDetails),
})

export const createProjectNote = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/project-notes',
  summary: 'Create a project note',
  access: { permission: 'project_notes.manage' },
  needs: 'nothing',
  feature: 'project-notes',
  body: fields,
  response: created(projectNoteDetails),
  errors: ['QUOTA_EXCEEDED'],
})
export type CreateProjectNoteData = z.output<typeof createProjectNote.body>

export const updateProjectNote = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/project-notes/:noteId',
  summary: 'Change a project note',
  access: { permission: 'project_notes.manage' },
  needs: 'nothing',
  body: fields.partial(),
  response: one(projectNoteDetails),
})
export type UpdateProjectNoteData = z.output<typeof updateProjectNote.body>

export const deleteProjectNote = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/project-notes/:noteId',
  summary: 'Delete a project note',
  access: { permission: 'project_notes.manage' },
  needs: 'nothing',
  response: noContent(),
})
