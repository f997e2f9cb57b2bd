import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  errors: { FILE_TOO_LARGE: 413, RANGE_NOT_SATISFIABLE: 416 },
})
