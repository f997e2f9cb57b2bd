export { default as UserList } from './components/UserList.vue'
