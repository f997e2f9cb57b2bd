export const needs = {
  exportAccount: 'inPerson',
  eraseAccount: 'inPerson',
}
