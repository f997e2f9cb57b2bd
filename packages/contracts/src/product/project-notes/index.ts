export * from './project-notes.ts'
