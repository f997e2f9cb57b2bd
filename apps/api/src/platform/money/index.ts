export { Money } from './money.ts'
/** @public */
export { asMoney, moneyColumns } from './columns.ts'
