/** @public */
export { default as FileList } from './components/FileList.vue'
/** @public */
export { default as FilesField } from './components/FilesField.vue'
export { default as PictureSection } from './components/PictureSection.vue'
