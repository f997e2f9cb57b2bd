import { createRequire } from 'node:module'
import { buffer } from 'node:stream/consumers'
import { brand } from '@repo/brand'
import { drawText } from './bidi-text.ts'

type Row = [description: string, quantity: string, amount: string]

export interface InvoicePage {
  locale: string
  seller: string
  title: string
  notice: string
  facts: string[]
  billedTo: { label: string; lines: string[] }
  headings: Row
  rows: Row[]
  totals: [label: string, amount: string][]
}

const { resolve } = createRequire(import.meta.url)
const REGULAR = resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')
const BOLD = resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf')
/** Coarse, but it has nearly every script, whatever its file is called. */
const ANY_SCRIPT = resolve('@fontsource/unifont/files/unifont-latin-400-normal.woff')
const BEYOND_DEJAVU =
  /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Common}\p{sc=Inherited}]/u
const [INK, GREY, RULE] = ['#18181b', '#52525b', '#d4d4d8']
const MARGIN = 56
const COLUMNS = [
  { x: MARGIN, width: 270, align: 'left' },
  { x: 330, width: 85, align: 'right' },
  { x: 420, width: 119, align: 'right' },
] as const

export async function drawInvoice(page: InvoicePage): Promise<Buffer> {
  // Loaded when first needed: it is large, and most processes never draw one.
  const { default: PDFDocument } = await import('pdfkit')
  const pdf = new PDFDocument({
    size: 'A4',
    margin: MARGIN,
    font: REGULAR,
    lang: page.locale,
    info: { Title: page.title },
  })

  const across = { x: MARGIN, width: pdf.page.width - 2 * MARGIN, align: 'left' } as const
  const write = (font: string, text: string) => {
    drawText(pdf.font(fontFor(text, font)), text, pdf.y, across)
    return pdf
  }
  pdf.fontSize(12).fillColor(brand.color)
  write(BOLD, page.seller).moveDown().fontSize(18).fillColor(INK)
  write(BOLD, page.title).moveDown(0.3).fontSize(9).fillColor(GREY)
  write(REGULAR, page.notice).moveDown(1.5).fontSize(10).fillColor(INK)
  write(REGULAR, page.facts.join('\n')).moveDown()
  write(BOLD, page.billedTo.label)
  for (const line of page.billedTo.lines) write(REGULAR, line)
  pdf.moveDown(2)

  drawRow(pdf, BOLD, page.headings)
  for (const row of page.rows) drawRow(pdf, REGULAR, row)
  for (const [label, amount] of page.totals) drawRow(pdf, BOLD, [label, '', amount])
  pdf.end()
  return buffer(pdf)
}

function fontFor(text: string, usual: string): string {
  return BEYOND_DEJAVU.test(text) ? ANY_SCRIPT : usual
}

function drawRow(pdf: PDFKit.PDFDocument, font: string, cells: Row): void {
  pdf.font(fontFor(cells.join(), font))
  const height = Math.max(
    ...COLUMNS.map((column, index) => pdf.heightOfString(cells[index] ?? '', column)),
  )
  if (pdf.y + height > pdf.page.maxY()) pdf.addPage()
  const top = pdf.y
  for (const [index, column] of COLUMNS.entries()) drawText(pdf, cells[index] ?? '', top, column)
  const bottom = top + height + 6
  pdf
    .moveTo(MARGIN, bottom)
    .lineTo(pdf.page.width - MARGIN, bottom)
    .lineWidth(0.5)
    .stroke(RULE)
  pdf.y = bottom + 6
}
