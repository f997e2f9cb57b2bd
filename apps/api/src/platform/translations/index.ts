export { checkTexts, type Texts } from './input.ts'
export { byLocale, findTranslated, readTranslated, type Translation } from './read.ts'
export { TranslationTable } from './table.ts'
/** @public */
export { inLocales } from './read.ts'
