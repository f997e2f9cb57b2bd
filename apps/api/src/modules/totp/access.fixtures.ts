export const needs = {
  startTotpSetup: 'freshSignIn',
  enableTotp: 'freshSignIn',
  disableTotp: 'freshSignIn',
  replaceRecoveryCodes: 'freshSignIn',
}
