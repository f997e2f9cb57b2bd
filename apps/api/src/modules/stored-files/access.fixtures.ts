import { actingAsWithTenant, admins, app, createTenantMember, everyone, roleId } from '#testing'

export const allowedRoles = {
  uploadTenantFile: [...everyone, 'custom'],
  downloadTenantFile: [...everyone, 'custom'],
  deleteTenantFile: [...everyone, 'custom'],
  setTenantLogo: admins,
  removeTenantLogo: admins,
}

export const rows = {
  /** Held by a role, which every member may read. */
  async fileId(tenant) {
    const uploader = actingAsWithTenant(await createTenantMember(tenant))
    const { body } = await uploader
      .post('/tenant/{id}/files')
      .attach('file', Buffer.from('Text'), 'a.txt')
      .expect(201)
    const data = { holderType: 'role', holderId: await roleId(tenant, 'member') }
    return app.system.tenantFile.update({ where: { id: body.data.id }, data })
  },
}
