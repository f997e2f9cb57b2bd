export { isLoopback, isPrivate, isWithin, networkOf } from './addresses.ts'
