export { API, CONTRACTS, filesMatching, readText } from './files.ts'
export { writeIndexes } from './indexes.ts'
export { isHandRegistered } from './hand-registered.ts'
export { formatRelease, type Release, type Terms } from './release-file.ts'
export { withoutFeature, withoutLinks } from './removal.ts'
export {
  isSchemaFile,
  joinSchema,
  readSchema,
  schemaFiles,
  sortSchemaFiles,
} from './schema/files.ts'
export { parseModels, type Field, type Model, type Relation } from './schema/models.ts'
export { withBothSides } from './schema/relations.ts'
