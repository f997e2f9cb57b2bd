export { default as SettingsForm } from './components/SettingsForm.vue'
