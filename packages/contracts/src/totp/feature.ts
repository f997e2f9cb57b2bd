import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  errors: {
    TOTP_ALREADY_ENABLED: 409,
  },
})
