export { withScratch } from './scratch.ts'
export { Semaphores } from './semaphores.ts'
