export { emit, EventDispatcher } from './emit.ts'
export { HearsEvents, type DomainEvent, type EventListener } from './event.ts'
