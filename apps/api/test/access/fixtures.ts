const files = Object.values(
  import.meta.glob('../../src/{modules,product}/*/access.fixtures.ts', { eager: true }),
)

const merged = (name) => Object.assign({}, ...files.map((file) => file[name]))

/** What the features' `access.fixtures.ts` export. expected.ts and world.ts say what each part means. */
export const fixtures = {
  allowedRoles: merged('allowedRoles'),
  publicRoutes: files.flatMap(({ publicRoutes = [] }) => publicRoutes),
  rows: merged('rows'),
  bodies: merged('bodies'),
}
