import type { ApiError } from '~/common/api/api-error'

export const reasonOf = ({ fieldErrors, message }: ApiError) => fieldErrors.file?.[0] ?? message
