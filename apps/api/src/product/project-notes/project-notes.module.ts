import { Module } from '@nestjs/common'
import { StoredFilesModule } from '#modules/stored-files'
import { UsageModule } from '#modules/usage'
import { CreateProjectNote } from './actions/create-project-note.ts'
import { DeleteProjectNote } from './actions/delete-project-note.ts'
import { UpdateProjectNote } from './actions/update-project-note.ts'
import { ProjectNotesDemo } from './demo.ts'
import { ProjectNotesController } from './http/project-notes.controller.ts'
import { CountProjectNotes } from './queries/count-project-notes.ts'
import { GetProjectNote } from './queries/get-project-note.ts'
import { ListProjectNotes } from './queries/list-project-notes.ts'

@Module({
  imports: [StoredFilesModule, UsageModule],
  controllers: [ProjectNotesController],
  providers: [
    CountProjectNotes,
    CreateProjectNote,
    DeleteProjectNote,
    GetProjectNote,
    ListProjectNotes,
    ProjectNotesDemo,
    UpdateProjectNote,
  ],
})
export class ProjectNotesModule {}
