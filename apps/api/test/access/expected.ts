import { fixtures } from './fixtures.ts'

/** @public */
export const everyone = ['owner', 'admin', 'member']
/** @public */
export const admins = ['owner', 'admin']

/**
 * Who may call each route. Each feature writes this out, and does not read it from the contracts, so that loosening
 * a contract fails a test. `custom` is a role that holds `team.invite` and `billing.view` alone.
 *
 * A route that is not listed is still called by everyone: it must refuse visitors and, under a
 * tenant, outsiders, and follow the permissions below.
 */
export const allowedRoles = {
  ...fixtures.allowedRoles,
}

export const customPermissions = ['team.invite', 'billing.view']

/** The only routes that a visitor may call. */
export const publicRoutes = [
  // Each feature lists its own.
  ...fixtures.publicRoutes,
]
