import { expect, test } from 'vitest'
import { fromWallClock, wallClock } from './wall-clock.ts'

test.each([
  ['2030-01-31T09:30', 'Pacific/Auckland', '2030-01-30T20:30:00.000Z'],
  ['2030-03-31T01:30', 'Europe/Paris', '2030-03-31T00:30:00.000Z'],
  ['2030-03-31T03:30', 'Europe/Paris', '2030-03-31T01:30:00.000Z'],
  ['2030-07-01T00:00', 'Asia/Kathmandu', '2030-06-30T18:15:00.000Z'],
])('%s in %s is %s', (shown, zone, utc) => {
  expect(fromWallClock(shown, zone).toISOString()).toBe(utc)
  expect(wallClock(new Date(utc), zone)).toBe(shown)
})
