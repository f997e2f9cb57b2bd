import { Module } from '@nestjs/common'
import { McpEndpoint } from './http/mcp-endpoint.ts'
import { McpController } from './http/mcp.controller.ts'
import { ListTools } from './queries/list-tools.ts'

@Module({
  controllers: [McpController],
  providers: [ListTools, McpEndpoint],
})
export class McpModule {}
