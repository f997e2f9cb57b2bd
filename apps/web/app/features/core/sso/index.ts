export { default as DomainSection } from './components/DomainSection.vue'
export { default as SsoSections } from './components/SsoSections.vue'
export { default as SsoSignIn } from './components/SsoSignIn.vue'
