export { default as TenantList } from './components/TenantList.vue'
export { default as TenantScreen } from './components/TenantScreen.vue'
