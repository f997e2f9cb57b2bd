export { isLoopback, isPrivate, isWithin } from './addresses.ts'
