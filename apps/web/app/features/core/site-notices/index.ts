export { default as AnnouncementBanner } from './components/AnnouncementBanner.vue'
export { default as LegalLinks } from './components/LegalLinks.vue'
export { useSiteSettings } from './composables/use-site-settings'
