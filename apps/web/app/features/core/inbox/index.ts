export { default as NotificationBell } from './components/NotificationBell.vue'
export { default as NotificationList } from './components/NotificationList.vue'
