import { ApiError } from './api/api-error'

/** It has no message and no URL of a page, since either may hold a token or what someone typed. */
export interface ErrorReport {
  name: string
  /** The page's pattern, such as `/en/:tenant()/team`. */
  page: string | undefined
  /** Where it was thrown, as `/_nuxt/file.js:line:column`. */
  frames: string[]
  status?: number
  code?: string
  /** Finds the API's log lines. */
  requestId?: string
}

export function reportOf(error: unknown, page: string | undefined): ErrorReport {
  if (!(error instanceof Error)) return { name: typeof error, page, frames: [] }

  // Chromium's stack begins with the message.
  const stack = (error.stack ?? '').replace(error.message, '')
  const frames = [...stack.matchAll(/(\/_nuxt\/[^\s?#:]+)\S*?(:\d+:\d+)/g)].map((frame) =>
    frame.slice(1).join(''),
  )
  if (!(error instanceof ApiError)) return { name: error.name, page, frames }
  const { name, status, code, requestId } = error
  return { name, page, frames, status, code, requestId }
}
