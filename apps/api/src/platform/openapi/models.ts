import { routes } from '@repo/contracts'
import * as z from 'zod'
import { wireSchema, type JsonSchema } from './json-schema.ts'

/** Collects a document's named schemas. An object that a feature's contracts export as `ticket` is `Ticket`. */
export class Models {
  readonly schemas: Record<string, JsonSchema> = {}
  private readonly names: Map<unknown, string>

  constructor(others: Record<string, z.ZodType>) {
    const exported = Object.entries<unknown>({ ...routes, ...others })
    const objects = exported.filter(([, value]) => value instanceof z.ZodObject)
    this.names = new Map(
      objects.map(([name, value]) => [value, name.charAt(0).toUpperCase() + name.slice(1)]),
    )
  }

  /** What we send is closed, so that a validator notices a field that is not declared. */
  sent(schema: z.ZodType, root?: unknown): JsonSchema {
    return wireSchema(schema, (part, json) => {
      json.additionalProperties ??= false
      const name = part === root ? undefined : this.names.get(part)
      if (!name) return
      this.schemas[name] ??= this.sent(part as z.ZodType, part)
      for (const key of Object.keys(json)) Reflect.deleteProperty(json, key)
      json.$ref = `#/components/schemas/${name}`
    })
  }
}
