import { extensionPoint } from '~/common/extensions'
import type { RowSection } from '~/features/foundation/rows'

export const RowSections = extensionPoint(
  import.meta.glob<RowSection>('../features/*/*/row-section.ts', {
    eager: true,
    import: 'default',
  }),
)
