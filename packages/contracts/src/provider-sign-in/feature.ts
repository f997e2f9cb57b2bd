import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  errors: {
    PROVIDER_REFUSED: 409,
    PROVIDER_EMAIL_NOT_VERIFIED: 403,
  },
})
