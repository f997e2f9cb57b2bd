export const publicRoutes = ['requestSignInLink', 'signInWithLink']
