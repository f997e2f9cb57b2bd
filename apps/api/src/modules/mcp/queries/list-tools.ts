import { Injectable } from '@nestjs/common'
import { allRoutes, API_PREFIX, takesApiKey, type RouteDefinition } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'

@Injectable()
export class ListTools {
  constructor(private readonly config: Config) {}

  /** This only spares an assistant tools that would fail. Each call still passes its route's guards. */
  run(actor: Member): Promise<{ url: string; isApiKey: boolean; tools: string[] }> {
    const { APP_URL, REQUIRE_STEP_UP: requiresStepUp } = this.config.env
    const tools = allRoutes().filter(
      ([, route]) =>
        takesApiKey(route, { requiresStepUp }) && isTool(route) && mayCall(actor, route),
    )
    return Promise.resolve({
      url: `${APP_URL}${API_PREFIX}/tenant/${actor.tenantId}/mcp`,
      isApiKey: actor.apiKeyId !== undefined,
      tools: tools.map(([name]) => name),
    })
  }
}

/** A tool takes and gives JSON. */
const isTool = ({ noTool, takes, response }: RouteDefinition) =>
  !noTool && !takes && !response.contentType

function mayCall(actor: Member, { access }: RouteDefinition): boolean {
  if (typeof access === 'string' || !('permission' in access)) return access === 'member'
  return actor.can(access.permission) || actor.can(access.or ?? access.permission)
}
