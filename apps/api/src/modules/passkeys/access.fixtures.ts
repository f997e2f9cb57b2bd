export const publicRoutes = ['startPasskeySignIn', 'signInWithPasskey']

export const needs = {
  startAddingPasskey: 'freshSignIn',
  removePasskey: 'freshSignIn',
  addPasskey: 'inPerson',
}
