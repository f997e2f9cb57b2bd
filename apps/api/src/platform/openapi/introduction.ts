export const introduction = `
Every route is under \`/api/v1\`. Keys are snake_case, ids are UUIDs, times are ISO 8601 in UTC, and money is an integer of minor units. A later version may add fields to a response, so ignore those that you do not know.

## API keys

Create a key in your organisation's settings, and send it as \`Authorization: Bearer <key>\`. It acts in that organisation, with the permissions that it was given and that its maker still holds. \`GET /api/v1/tenant\` gives the \`tenantId\` for the other routes.

## Errors

An error has a \`code\` to decide by, a \`message\` in the language of \`Accept-Language\`, and a \`request_id\` to quote to support. A 422 also has \`errors\`, with the messages for each field. A 503 is worth trying again.

## Paging

A list takes \`page\`, \`per_page\` (25 by default, 100 at most), \`sort\` (with \`-\` for descending) and \`filter[name]\`. Its \`meta\` has \`total\` and \`last_page\`.

## Limits

A JSON body may have 1 MB. Each route counts a key's requests for a minute, and the \`RateLimit\` headers say how many are left. One too many is a 429 with \`Retry-After\`.

## Idempotency and conflicts

Send an \`Idempotency-Key\` with a \`POST\`, and for a day a retry gets the first response again. Send a \`GET\`'s \`ETag\` as \`If-Match\` with a change, and it is a 412 if someone else has changed the row since.
`.trim()
