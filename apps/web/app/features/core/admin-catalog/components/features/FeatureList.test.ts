import { mountSuspended } from '@nuxt/test-utils/runtime'
import { expect, test, vi } from 'vitest'
import { useFeatures } from '../../composables/use-features'
import FeatureList from './FeatureList.vue'

vi.mock('../../composables/use-features')

function show(state) {
  const meta = state.rows && { currentPage: 1, lastPage: 1, total: state.rows.length }
  const list = { search: '', sort: 'code', filters: [], meta, ...state }
  vi.mocked(useFeatures).mockReturnValue({ list, remove: vi.fn() })
  return mountSuspended(FeatureList, { route: '/en' })
}
const feature = (name, isSystem) => ({
  id: name,
  name,
  isSystem,
  isActive: true,
  translations: { en: { name }, fr: { name } },
  createdAt: new Date(),
})

test('a row names its missing languages, and a system feature cannot be deleted', async () => {
  const list = await show({ rows: [feature('Seats', true), feature('Export', false)] })

  expect(list.text()).toContain('Missing: Español, Italiano')
  expect(list.findAll('[aria-label^=Delete]').map((one) => one.attributes('aria-label'))).toEqual([
    'Delete Export',
  ])
})

test.each([
  [{}, 'Loading'],
  [{ rows: [] }, 'No features yet'],
  [{ rows: [], isNarrowed: true }, 'Clear search and filters'],
  [{ error: { message: 'Down for now.' } }, 'Down for now.'],
])('with %o the list says "%s"', async (state, words) => {
  expect((await show(state)).text()).toContain(words)
})
