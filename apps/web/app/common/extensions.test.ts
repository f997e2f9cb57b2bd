import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h } from 'vue'
import { extensionPoint } from './extensions'

test('extensions appear in their order, the product’s first, and follow their context', async () => {
  const Point = extensionPoint({
    'core/a': { order: 20, render: ({ isOn }) => isOn && h('p', 'a') },
    'core/b': { order: 10, render: () => h('p', 'b') },
    'product/c': { render: () => h('p', 'c') },
  })
  const page = mount({ props: ['isOn'], render: ({ isOn }) => h('div', h(Point, { isOn })) })
  expect(page.text()).toBe('cb')

  await page.setProps({ isOn: true })

  expect(page.text()).toBe('cba')
})
