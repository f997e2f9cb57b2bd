export interface FileUpload {
  file: File
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void
  signal?: AbortSignal
}

/** As `fetch` would, which cannot report an upload's progress. */
export function sendFile(
  method: string,
  url: string,
  headers: Headers,
  { file, onProgress, signal }: FileUpload,
): Promise<Response> {
  const body = new FormData()
  body.set('file', file)
  const request = new XMLHttpRequest()
  request.open(method, url)
  for (const [name, value] of headers) request.setRequestHeader(name, value)
  request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total)
  signal?.addEventListener('abort', () => request.abort())

  return new Promise((resolve, reject) => {
    request.onload = () => resolve(new Response(request.responseText, { status: request.status }))
    request.onerror = request.onabort = () => reject(new Error('The upload was cut off.'))
    request.send(body)
  })
}
