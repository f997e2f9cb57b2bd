export { serveApiReference } from './reference.ts'
/** @public */
export { wireSchema, type JsonSchema } from './json-schema.ts'
