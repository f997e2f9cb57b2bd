import { Module } from '@nestjs/common'
import { CsvImport } from './actions/csv-import.ts'
import { CsvExport } from './queries/csv-export.ts'

@Module({ providers: [CsvExport, CsvImport], exports: [CsvExport, CsvImport] })
export class CsvModule {}
