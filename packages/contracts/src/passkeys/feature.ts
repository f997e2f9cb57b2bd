import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  isOptional: true,
  errors: {
    PASSKEY_REFUSED: 409,
  },
})
