export const everyone = ['owner', 'admin', 'member']
export const admins = ['owner', 'admin']
