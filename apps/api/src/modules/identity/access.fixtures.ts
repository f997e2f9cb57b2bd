export const publicRoutes = [
  'login',
  'finishSignIn',
  'issueTokens',
  'refreshTokens',
  'verifyEmail',
  'forgotPassword',
  'resetPassword',
]
