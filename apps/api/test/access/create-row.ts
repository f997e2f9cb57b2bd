import { actingAsWithTenant, createRow, createTenantMember } from '#testing'

export { sampleOf } from '@repo/contracts/samples'

/** Makes the row that `:param` names, by posting the least that the list before it accepts. */
export async function createThroughApi(tenant, path, param) {
  const list = path.split(`/:${param}`)[0].replace('/tenant/:tenantId/', '')
  const admin = actingAsWithTenant(await createTenantMember(tenant, 'admin'))
  return createRow(admin, list).catch(({ message }) => {
    throw new Error(
      `${message}. In the feature’s access.fixtures.ts, export rows = { ${param}: (tenant) => … }`,
    )
  })
}
