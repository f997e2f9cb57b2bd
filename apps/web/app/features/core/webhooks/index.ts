export { default as EndpointDetail } from './components/EndpointDetail.vue'
export { default as EndpointDialog } from './components/EndpointDialog.vue'
export { default as EndpointList } from './components/EndpointList.vue'
export { useEndpoint } from './composables/use-endpoints'
