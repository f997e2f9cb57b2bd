import bidiModule from 'bidi-js'

interface Box {
  x: number
  width: number
  align: 'left' | 'right'
}

// Its types describe an ES module, and Node loads the CommonJS build.
const bidi = (bidiModule as unknown as typeof bidiModule.default)()
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u

/**
 * PDFKit sets words from left to right, whatever their script. So a line with Hebrew or Arabic in it is
 * split into runs of one direction, and those are placed in the order of Unicode's bidirectional algorithm.
 */
export function drawText(pdf: PDFKit.PDFDocument, text: string, top: number, box: Box): void {
  if (!RIGHT_TO_LEFT.test(text)) {
    pdf.text(text, box.x, top, box)
    return
  }

  pdf.y = top
  for (const paragraph of text.split('\n')) {
    const direction = bidi.getEmbeddingLevels(paragraph).paragraphs[0]?.level ? 'rtl' : 'ltr'
    for (const line of wrap(pdf, paragraph, box.width)) drawLine(pdf, runsOf(line, direction), box)
  }
  pdf.x = box.x
}

function wrap(pdf: PDFKit.PDFDocument, paragraph: string, width: number): string[] {
  const lines: string[] = []
  for (const word of paragraph.split(' ')) {
    const longer = `${lines.at(-1) ?? ''} ${word}`
    if (lines.length > 0 && pdf.widthOfString(longer) <= width) lines.splice(-1, 1, longer)
    else lines.push(word)
  }
  return lines
}

/** From left to right, each as the font engine needs it. */
function runsOf(line: string, direction: 'ltr' | 'rtl'): string[] {
  const embedding = bidi.getEmbeddingLevels(line, direction)
  const mirrored = bidi.getMirroredCharactersMap(line, embedding.levels)
  const runs: { level: number; places: number[] }[] = []

  for (const place of bidi.getReorderedIndices(line, embedding)) {
    const level = embedding.levels[place] ?? 0
    if (runs.at(-1)?.level !== level) runs.push({ level, places: [] })
    runs.at(-1)?.places.push(place)
  }

  return runs.map(({ level, places }) => {
    const text = places
      .sort((a, b) => a - b)
      .map((place) => mirrored.get(place) ?? line[place])
      .join('')
    // The engine shapes a run as it was typed, and reverses it if its script is right-to-left. That is
    // wrong for punctuation alone, and for Arabic digits.
    return RIGHT_TO_LEFT.test(text) === (level % 2 === 1)
      ? text
      : Array.from(text).reverse().join('')
  })
}

function drawLine(pdf: PDFKit.PDFDocument, runs: string[], { x, width, align }: Box): void {
  // With `features`, PDFKit hands the engine the whole run and not each word.
  const options = { features: [], lineBreak: false }
  const widths = runs.map((run) => pdf.widthOfString(run, options))
  const { y } = pdf
  let left = align === 'right' ? x + width - widths.reduce((sum, one) => sum + one, 0) : x

  for (const [index, run] of runs.entries()) {
    pdf.text(run, left, y, options)
    left += widths[index] ?? 0
  }
  pdf.y = y + pdf.currentLineHeight(true)
}
