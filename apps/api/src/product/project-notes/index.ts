export { ProjectNotesModule } from './project-notes.module.ts'
