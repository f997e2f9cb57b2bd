import { expect, test } from 'vitest'
import { Semaphores } from './semaphores.ts'

function held(semaphores, key, started) {
  const { promise, resolve, reject } = Promise.withResolvers()
  const done = semaphores.run(key, () => {
    started.push(key)
    return promise
  })
  return { done, resolve, reject }
}

test('a key that is full holds up no other, and a failure frees its place', async () => {
  const [semaphores, started] = [new Semaphores(2, 60_000), []]
  const runs = ['a', 'a', 'a', 'b'].map((key) => held(semaphores, key, started))
  expect(started).toEqual(['a', 'a', 'b'])

  runs[0].reject(new Error('Failed'))
  await expect(runs[0].done).rejects.toThrow('Failed')

  await expect.poll(() => started).toEqual(['a', 'a', 'b', 'a'])
})

test('whoever waits too long is refused, and takes no place', async () => {
  const semaphores = new Semaphores(1, 1)
  const first = held(semaphores, 'a', [])

  await expect(semaphores.run('a', async () => {})).rejects.toThrow('SERVICE_UNAVAILABLE')
  first.resolve()
  await first.done

  expect(await semaphores.run('a', async () => 'ran')).toBe('ran')
})
