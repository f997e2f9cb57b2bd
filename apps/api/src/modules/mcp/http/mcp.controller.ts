import { Controller } from '@nestjs/common'
import { routes } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Route } from '#platform/http'
import { ListTools } from '../queries/list-tools.ts'

@Controller()
export class McpController {
  constructor(private readonly listTools: ListTools) {}

  @Route(routes.listMcpTools)
  list(@Actor() actor: Member) {
    return this.listTools.run(actor)
  }
}
