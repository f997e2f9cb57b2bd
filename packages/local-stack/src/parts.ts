// What another package needs to assemble a stack of its own.
export { freePorts, isListening, LOOPBACK, loopbackUrl, probePort, type Ports } from './ports.ts'
export { ownerUrl, superuserUrl, withClient } from './postgres/connection.ts'
export { scratchCluster } from './postgres/scratch.ts'
export { startPostgres } from './postgres/server.ts'
export type { Child } from './processes/child.ts'
export { Lifetime } from './processes/lifetime.ts'
