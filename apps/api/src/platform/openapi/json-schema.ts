import { snakeCase } from '@repo/contracts'
import * as z from 'zod'

export type JsonSchema = z.core.JSONSchema.BaseSchema

/** A schema as it travels: snake_case keys, and times as strings. */
export function wireSchema(
  schema: z.ZodType,
  adjust?: (part: unknown, json: JsonSchema) => void,
): JsonSchema {
  const json = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      // A format says it better than the pattern behind it.
      if (jsonSchema.format) delete jsonSchema.pattern
      if (!jsonSchema.properties) return
      const properties = Object.entries(jsonSchema.properties)
      jsonSchema.properties = Object.fromEntries(
        properties.map(([name, property]) => [snakeCase(name), property]),
      )
      jsonSchema.required &&= jsonSchema.required.map(snakeCase)
      adjust?.(zodSchema, jsonSchema)
    },
  })
  delete json.$schema
  return json
}
