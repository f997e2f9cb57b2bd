import PDFDocument from 'pdfkit'
import { expect, test, vi } from 'vitest'
import { drawText } from './bidi-text.ts'

test.each([
  ['חברת אור בע״מ', ['חברת אור בע״מ']],
  ['Acme חברת אור Ltd', ['Acme ', 'חברת אור', ' Ltd']],
  ['רחוב הרצל 12 חיפה', [' חיפה', '12', 'רחוב הרצל ']],
])('%s is set in whole runs, from left to right', (text, runs) => {
  const pdf = new PDFDocument()
  const drawn = vi.spyOn(pdf, 'text')

  drawText(pdf, text, 0, { x: 0, width: 500, align: 'left' })

  expect(drawn.mock.calls.map(([run]) => run)).toEqual(runs)
})
