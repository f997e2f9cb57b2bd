export { default as MetricsOverview } from './components/MetricsOverview.vue'
