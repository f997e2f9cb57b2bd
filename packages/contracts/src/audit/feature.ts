import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  adminPermissions: ['audit.view'],
  staffPermissions: { support: ['audit.view'] },
})
