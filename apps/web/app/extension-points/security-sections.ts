import { extensionPoint } from '~/common/extensions'
import type { SecuritySection } from '~/features/foundation/auth'

export const SecuritySections = extensionPoint(
  import.meta.glob<SecuritySection>('../features/*/*/security-section.ts', {
    eager: true,
    import: 'default',
  }),
)
