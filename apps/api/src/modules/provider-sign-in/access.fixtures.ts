export const publicRoutes = ['listSignInProviders', 'startProviderSignIn', 'signInWithProvider']
