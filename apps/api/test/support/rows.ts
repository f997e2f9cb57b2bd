import { createSampleRow } from '@repo/contracts/samples'
import { outcome } from './client.ts'

/** Makes a row in a list of the caller's tenant, such as `customers`, with the least that it accepts. */
export function createRow(caller, list) {
  return createSampleRow(async (method, path, body) => {
    const response = await caller[method](`/tenant/{id}/${path}`, body)
    if (response.status < 300) return response.body.data
    throw new Error(`${method} ${path} gave ${outcome(response)}`)
  }, list)
}
