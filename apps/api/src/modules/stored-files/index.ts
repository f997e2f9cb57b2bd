/** @public */
export { Attachments } from './actions/attachments.ts'
/** @public */
export { GuardsFiles, type FileGuard } from './infrastructure/holders.ts'
/** @public */
export { StoredFilesModule } from './stored-files.module.ts'
