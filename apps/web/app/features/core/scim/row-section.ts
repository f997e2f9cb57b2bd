import type { RowSection } from '~/features/foundation/rows'

const ScimSection = defineAsyncComponent(() => import('./components/ScimSection.vue'))

export default {
  order: 10,
  render: ({ of }) => of === 'sso' && h(ScimSection),
} satisfies RowSection
