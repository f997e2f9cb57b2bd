export * from './invitations.ts'
export * from './members.ts'
export * from './received-invitation.ts'
export * from './roles.ts'
