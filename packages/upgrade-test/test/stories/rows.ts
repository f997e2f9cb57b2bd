import { expect } from 'vitest'
import { FEATURE } from '../feature.ts'

export async function ownRows(site) {
  const owner = await site.signUp('tickets')
  const stranger = await site.signUp('stranger')
  const tickets = `${owner.tenant}/${FEATURE}`
  const ticket = await owner.post(tickets, {
    title: 'La scie ne démarre pas',
    body: 'Two\nlines, 二行 🪚',
    priority: -1,
    due_at: '2030-01-31',
    done: true,
  })
  await owner.post(tickets, { title: 'Bare', priority: 0 })
  await owner.post(`${owner.tenant}/project-notes`, { title: 'A note', body: 'Kept' })
  site.watch(owner, tickets, `${tickets}/${ticket.id}`, `${owner.tenant}/project-notes`)

  return async () => {
    await owner.patch(`${tickets}/${ticket.id}`, { done: false })
    await owner.post(tickets, { title: 'Later', priority: 1 })
    expect(await owner.get(`${tickets}?sort=created_at`)).toMatchObject([
      { title: ticket.title, done: false },
      { title: 'Bare' },
      { title: 'Later' },
    ])
    await expect(stranger.get(`${stranger.tenant}/${FEATURE}/${ticket.id}`)).rejects.toThrow('404')
  }
}

export async function backOffice({ admin, watch }) {
  const [plan] = await admin.get('/admin/plans')
  await admin.patch(`/admin/plans/${plan.id}`, { name: { fr: 'Découverte' } })
  const lists = 'audit-log currencies features metrics plans products stripe-events tenants users'
  watch(admin, ...lists.split(' ').map((list) => `/admin/${list}`), `/admin/plans/${plan.id}`)
  watch(admin, '/catalog/plans', '/catalog/products', '/catalog/features', '/currencies')

  return async () => {
    const { translations } = await admin.patch(`/admin/plans/${plan.id}`, { name: { it: 'Prova' } })
    expect(translations).toMatchObject({ fr: { name: 'Découverte' }, it: { name: 'Prova' } })
  }
}
