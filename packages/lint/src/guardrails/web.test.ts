import { expect, test } from 'vitest'
import { brokenGuardrails } from '../../test/lint.ts'

const lint = (file, code) => brokenGuardrails(`apps/web/app/${file}`, code)
const use = (source) => `import { x } from '${source}'`
const script = (code) => `<script setup lang="ts">${code}</script>`
const template = (markup) => `<template>${markup}</template>`

const composable = 'features/core/team/composables/use-team.ts'
const component = 'features/core/team/components/TeamList.vue'
const store = 'features/core/team/stores/team.ts'

test.each([
  ['imports-go-down', 'common/a.ts', use('~/features/foundation/auth')],
  ['imports-go-down', 'features/foundation/auth/a.ts', use('../../core/catalog')],
  ['imports-go-down', component, script(use('~/features/product/notes'))],
  ['core-features-apart', composable, use('~/features/core/billing')],
  ['core-features-apart', 'features/core/catalog/a.ts', use('../team')],
  ['core-features-apart', 'features/core/team/pages/a.vue', script(use('~/features/core/billing'))],
  ['core-features-apart', 'features/core/admin/a.ts', use('~/features/core/team')],
  ['feature-index', composable, use('~/features/foundation/auth/composables/inner')],
  ['feature-index', composable, use('../../catalog/composables/inner')],
  ['feature-index', 'pages/a.vue', script(use('~/features/core/team/composables/inner'))],
  ['component-uses-composables', component, script(use('../stores/team'))],
  ['component-uses-composables', component, script(use('../api/team'))],
  ['component-uses-composables', component, script(use('~/common/api/client'))],
  ['component-uses-composables', 'pages/a.vue', script('useTeamStore()')],
  ['fetch-in-client', component, script("$fetch('/api')")],
  ['fetch-in-client', component, template(`<UButton @click="$fetch('/api')" />`)],
  ['fetch-in-client', composable, "useFetch('/api')"],
  ['fetch-in-client', store, "fetch('/api')"],
  ['async-data-in-wrapper', composable, "useAsyncData('team', load)"],
  ['store-holds-state', store, use('../api/team')],
  ['store-holds-state', store, 'async function load() {}'],
  ['store-holds-state', store, "localStorage.getItem('team')"],
  ['patch-with-callback', composable, 'store.$patch({ members })'],
  ['patch-with-callback', composable, 'store.$patch(changes)'],
  ['translated-text', component, template('<p>Members</p>')],
  ['translated-text', component, template('<p>メンバー</p>')],
  ['translated-text', component, template('<UButton label="Invite" />')],
  ['translated-text', component, template(`<p>{{ done ? 'Yes' : 'No' }}</p>`)],
])('%s refuses, in %s: %s', async (guardrail, file, code) => {
  expect(await lint(file, code)).toEqual([guardrail])
})

test.each([
  ['features/product/notes/a.ts', use('~/features/core/team')],
  ['pages/a.vue', script(use('~/features/product/notes'))],
  ['common/api/client.ts', "$fetch('/api')"],
  [
    'features/foundation/auth/composables/use-authenticated-async-data.ts',
    'useAsyncData(key, load)',
  ],
  [composable, use('~/features/core/catalog')],
  [composable, use('~/features/foundation/auth')],
  [composable, use('~/common/format')],
  [composable, `${use('../api/team')}; useTeamStore().$patch((state) => state.members.pop())`],
  [component, script(`${use('../composables/inner')}; useTeamMembers()`)],
  [store, "defineStore('team', () => ({ members: ref([]) }))"],
  [component, template(`<p :title="t('team.title')">{{ t('team.members') }} · 3</p>`)],
])('%s may hold: %s', async (file, code) => {
  expect(await lint(file, code)).toEqual([])
})

test.each([
  script("const isAdmin = tenant.value?.role === 'admin'"),
  `<template><p v-if="tenant.role === 'owner'" /></template>`,
])('a component may not ask for a role by its name: %s', async (code) => {
  expect(await brokenGuardrails(`apps/web/app/${component}`, code)).toEqual(['permission-not-role'])
})

const product = 'apps/web/app/features/product'
const useProduct = (name) => use(`~/features/product/${name}`)
const owningMessages = (...names) =>
  Object.fromEntries(names.map((name) => [`${product}/${name}/messages/en.json`, {}]))
const backToTickets = {
  [`${product}/customers/a.ts`]: useProduct('comments'),
  [`${product}/comments/components/CommentRow.vue`]: script(useProduct('tickets')),
}

test.each([
  [
    'a chain',
    [],
    {
      ...owningMessages('tickets', 'customers', 'comments'),
      [`${product}/customers/a.ts`]: useProduct('comments'),
    },
  ],
  [
    'a cycle',
    ['no-feature-cycle'],
    { ...owningMessages('tickets', 'customers', 'comments'), ...backToTickets },
  ],
  [
    'a cycle through a feature of an earlier release',
    [],
    { ...owningMessages('tickets', 'customers'), ...backToTickets },
  ],
])('between product features, %s breaks %j', async (_name, broken, others) => {
  const file = `${product}/tickets/components/TicketRow.vue`
  expect(await brokenGuardrails(file, script(useProduct('customers')), { others })).toEqual(broken)
})
