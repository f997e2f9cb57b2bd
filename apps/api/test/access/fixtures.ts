const files = Object.values(
  import.meta.glob('../../src/{modules,product}/*/access.fixtures.ts', { eager: true }),
)

const merged = (name) => Object.assign({}, ...files.map((file) => file[name]))

/** What the features' `access.fixtures.ts` export. expected.ts, callers.test.ts and world.ts say what each part means. */
export const fixtures = {
  allowedRoles: merged('allowedRoles'),
  publicRoutes: files.flatMap(({ publicRoutes = [] }) => publicRoutes),
  needs: merged('needs'),
  staffRoutes: (role) => files.flatMap(({ staffRoutes = {} }) => staffRoutes[role] ?? []),
  rows: merged('rows'),
  bodies: merged('bodies'),
}
