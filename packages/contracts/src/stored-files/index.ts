export * from './files.ts'
export * from './pictures.ts'
