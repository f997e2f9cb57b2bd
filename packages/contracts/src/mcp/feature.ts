import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({ isOptional: true })
