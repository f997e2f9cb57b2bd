/** @public */
export { CsvImport, IMPORT_TRANSACTION } from './actions/csv-import.ts'
/** @public */
export { CsvModule } from './csv.module.ts'
/** @public */
export { defineSheet } from './domain/sheet.ts'
/** @public */
export { CsvExport } from './queries/csv-export.ts'
