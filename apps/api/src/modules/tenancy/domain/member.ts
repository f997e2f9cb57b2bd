import { permissionsOfBuiltInRole, type Permission, type RuleActor } from '@repo/contracts'
import type { CallerMembership, KnownCaller, SignedInUser } from '#modules/identity'
import { Refusal } from '#platform/errors'

/** A user acting in one tenant, by their session or through one of their API keys. */
export class Member {
  readonly userId: string
  readonly locale: string
  readonly tenantId: string
  readonly signIn?: SignedInUser
  readonly apiKeyId?: string
  private readonly permissions: readonly Permission[]

  constructor(
    private readonly caller: KnownCaller,
    membership: Pick<CallerMembership, 'tenantId' | 'permissions'>,
  ) {
    this.userId = caller.userId
    this.locale = caller.locale
    this.tenantId = membership.tenantId
    this.permissions = membership.permissions
    if ('apiKeyId' in caller) this.apiKeyId = caller.apiKeyId
    else this.signIn = caller
  }

  get impersonation(): SignedInUser['impersonation'] {
    return this.signIn?.impersonation ?? null
  }

  /**
   * How they rank against other members. A key made only to remove people need not hold a plain
   * member's permissions itself, as long as its maker does.
   */
  get standing(): RuleActor {
    const ofMaker = 'apiKeyId' in this.caller ? this.caller.makerPermissions : []
    const plain = permissionsOfBuiltInRole('member').filter((one) => ofMaker.includes(one))
    return { userId: this.userId, can: (one) => this.can(one) || plain.includes(one) }
  }

  can(permission: Permission): boolean {
    return this.permissions.includes(permission)
  }

  /** Nobody grants a permission that they lack. */
  assertCanGrant(permissions: readonly Permission[]): void {
    if (!permissions.every((permission) => this.can(permission))) {
      throw new Refusal('PERMISSION_NOT_HELD')
    }
  }

  /** The same member with only those of their permissions that are still `held`. */
  narrowedTo(held: Permission[]): Member {
    const permissions = held.filter((permission) => this.can(permission))
    const caller =
      'apiKeyId' in this.caller ? { ...this.caller, makerPermissions: held } : this.caller
    return new Member(caller, { tenantId: this.tenantId, permissions })
  }
}
