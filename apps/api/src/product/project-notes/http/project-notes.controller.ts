import { Controller } from '@nestjs/common'
import { routes } from '@repo/contracts'
import type {
  CreateProjectNoteData,
  ListProjectNotesFilters,
  UpdateProjectNoteData,
} from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Body, Param, Query, Route } from '#platform/http'
import { CreateProjectNote } from '../actions/create-project-note.ts'
import { DeleteProjectNote } from '../actions/delete-project-note.ts'
import { UpdateProjectNote } from '../actions/update-project-note.ts'
import { GetProjectNote } from '../queries/get-project-note.ts'
import { ListProjectNotes } from '../queries/list-project-notes.ts'

@Controller()
export class ProjectNotesController {
  constructor(
    private readonly listProjectNotes: ListProjectNotes,
    private readonly getProjectNote: GetProjectNote,
    private readonly createProjectNote: CreateProjectNote,
    private readonly updateProjectNote: UpdateProjectNote,
    private readonly deleteProjectNote: DeleteProjectNote,
  ) {}

  @Route(routes.listProjectNotes)
  list(@Actor() actor: Member, @Query() filters: ListProjectNotesFilters) {
    return this.listProjectNotes.run(actor, filters)
  }

  @Route(routes.getProjectNote)
  get(@Actor() actor: Member, @Param('noteId') id: string) {
    return this.getProjectNote.run(actor, id)
  }

  @Route(routes.createProjectNote)
  create(@Actor() actor: Member, @Body() data: CreateProjectNoteData) {
    return this.createProjectNote.run(actor, data)
  }

  @Route(routes.updateProjectNote)
  update(@Actor() actor: Member, @Param('noteId') id: string, @Body() data: UpdateProjectNoteData) {
    return this.updateProjectNote.run(actor, id, data)
  }

  @Route(routes.deleteProjectNote)
  delete(@Actor() actor: Member, @Param('noteId') id: string) {
    return this.deleteProjectNote.run(actor, id)
  }
}
