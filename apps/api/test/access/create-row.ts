import { actingAsWithTenant, createRow, createTenantMember } from '#testing'

export { sampleOf } from '@repo/contracts/samples'

export const adminOf = async (tenant) =>
  actingAsWithTenant(await createTenantMember(tenant, 'admin'))

/** Makes the row that `:param` names, by posting the least that the list before it accepts. */
export async function createThroughApi(tenant, path, param) {
  const list = path.split(`/:${param}`)[0].replace(/^.*\/:\w+\//, '')
  return createRow(await adminOf(tenant), list).catch(({ message }) => {
    throw new Error(
      `${message}. In the feature’s access.fixtures.ts, export rows = { ${param}: (tenant) => … }`,
    )
  })
}
