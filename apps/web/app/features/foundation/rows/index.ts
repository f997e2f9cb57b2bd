/** @public */
export { useResourceApi } from './api/use-resource-api'
/** @public */
export type { RowColumn } from './column'
/** @public */
export { default as CsvButtons } from './components/CsvButtons.vue'
/** @public */
export { default as MoneyInput } from './components/MoneyInput.vue'
/** @public */
export { default as RowChildren } from './components/RowChildren.vue'
/** @public */
export { default as RowDialog } from './components/RowDialog.vue'
/** @public */
export { default as RowFiles } from './components/RowFiles.vue'
/** @public */
export { default as RowPage } from './components/RowPage.vue'
/** @public */
export { default as RowsPicker } from './components/RowsPicker.vue'
/** @public */
export { default as RowTable } from './components/RowTable.vue'
/** @public */
export { useRow } from './composables/use-row'
/** @public */
export { useRowForm } from './composables/use-row-form'
/** @public */
export { useRowList } from './composables/use-row-list'
/** @public */
export { useTextsOf } from './composables/use-texts-of'
export type { RowSection } from './resource'
/** @public */
export { defineRowStore } from './stores/row-store'
