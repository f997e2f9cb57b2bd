import * as z from 'zod'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'

export const listMcpTools = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/mcp/tools',
  summary: 'The MCP tools that the caller’s permissions allow',
  access: 'member',
  response: one(z.object({ url: z.string(), isApiKey: z.boolean(), tools: z.array(z.string()) })),
  noTool: 'MCP lists its tools itself.',
})
