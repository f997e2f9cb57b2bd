export { OutgoingClient } from './outgoing-client.ts'
/** @public */
export { OutgoingFailure } from './outgoing-client.ts'
