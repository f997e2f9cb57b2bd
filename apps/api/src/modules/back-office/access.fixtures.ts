export const needs = {
  startImpersonation: 'stepUp',
  resetMfa: 'stepUp',
}
