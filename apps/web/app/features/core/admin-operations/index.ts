export { default as DifferenceList } from './components/DifferenceList.vue'
export { default as FailedJobList } from './components/FailedJobList.vue'
export { default as OperationsShell } from './components/OperationsShell.vue'
export { default as StripeEventList } from './components/StripeEventList.vue'
