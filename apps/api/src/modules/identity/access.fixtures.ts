export const publicRoutes = [
  'login',
  'finishSignIn',
  'issueTokens',
  'refreshTokens',
  'verifyEmail',
  'forgotPassword',
  'resetPassword',
]

export const needs = {
  updateProfile: 'inPerson',
  changePassword: 'inPerson',
  confirmEmailChange: 'inPerson',
  listSessions: 'inPerson',
  requestEmailChange: 'freshSignIn',
  endSession: 'freshSignIn',
  endOtherSessions: 'freshSignIn',
}
