export { default as AuditLog } from './components/AuditLog.vue'
