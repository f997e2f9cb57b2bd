import { defineFeature, everyone } from '../../feature/define-feature.ts'

export default defineFeature({
  permissions: {
    'project_notes.view': everyone,
    'project_notes.manage': everyone,
  },
  allowances: { 'project-notes': 10 },
})
