export const publicRoutes = ['unsubscribeFromMail']

export const needs = { streamChanges: 'inPerson' }
