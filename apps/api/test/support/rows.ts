import { createSampleRow, sampleBody, samplePath } from '@repo/contracts/samples'
import { outcome } from './client.ts'

const callingAs = (caller) => async (method, path, body) => {
  const response = await caller[method](`/tenant/{id}/${path}`, body)
  if (response.status < 300) return response.body.data
  throw new Error(`${method} ${path} gave ${outcome(response)}`)
}

/** Makes a row in a list of the caller's tenant, such as `customers`, with the least that it accepts. */
export const createRow = (caller, list) => createSampleRow(callingAs(caller), list)

/** The path of a list. For one that has a parent, it makes that first. */
export const pathOfList = async (caller, list) =>
  `/tenant/{id}/${await samplePath(callingAs(caller), list)}`

/** The least that a route accepts. It makes the rows that this refers to. */
export const leastBody = (caller, route) => sampleBody(callingAs(caller), route)
