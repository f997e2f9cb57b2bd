export { Semaphores } from './semaphores.ts'
