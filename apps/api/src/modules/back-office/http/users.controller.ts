import { Controller } from '@nestjs/common'
import {
  routes,
  type ListAdminUsersFilters,
  type ResetMfaData,
  type UpdateAdminUserData,
} from '@repo/contracts'
import { ResetMfa, SetUserAccess, type SignedInUser } from '#modules/identity'
import { Actor, Body, Param, Query, Route } from '#platform/http'
import { ReadUsers } from '../queries/read-users.ts'

@Controller()
export class UsersController {
  constructor(
    private readonly users: ReadUsers,
    private readonly setAccess: SetUserAccess,
    private readonly resetMfa: ResetMfa,
  ) {}

  @Route(routes.listAdminUsers)
  list(@Query() filters: ListAdminUsersFilters) {
    return this.users.page(filters)
  }

  @Route(routes.getAdminUser)
  get(@Param('userId') id: string) {
    return this.users.one(id)
  }

  @Route(routes.updateAdminUser)
  async update(
    @Actor() admin: SignedInUser,
    @Param('userId') id: string,
    @Body() data: UpdateAdminUserData,
  ) {
    await this.setAccess.run(admin, id, data)
    return this.users.one(id)
  }

  @Route(routes.resetMfa)
  async reset(
    @Actor() admin: SignedInUser,
    @Param('userId') id: string,
    @Body() data: ResetMfaData,
  ) {
    await this.resetMfa.run(admin, id, data)
    return this.users.one(id)
  }
}
