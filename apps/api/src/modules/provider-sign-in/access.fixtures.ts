export const publicRoutes = ['listSignInProviders', 'startProviderSignIn', 'signInWithProvider']

export const needs = {
  removeProviderAccount: 'freshSignIn',
}
