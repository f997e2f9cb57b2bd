export const publicRoutes = ['startPasskeySignIn', 'signInWithPasskey']
