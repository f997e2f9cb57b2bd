export { csvLines, listSeparatorOf, withoutFormulaGuards } from './csv.ts'
