import type { Element } from '@xmldom/xmldom'
import { SsoProblem } from '../domain/problem.ts'

export async function parseXml(text: string): Promise<Element> {
  if (/<!(DOCTYPE|ENTITY)/i.test(text))
    throw new SsoProblem(
      /<!DOCTYPE html/i.test(text) ? 'validation.sso.webPage' : 'validation.sso.dtd',
    )
  const { DOMParser, onErrorStopParsing } = await import('@xmldom/xmldom')
  try {
    const { documentElement } = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
      text.trim(),
      'text/xml',
    )
    if (documentElement) return documentElement
  } catch {
    // The parser's own message would mean nothing to an admin.
  }
  throw new SsoProblem('validation.sso.notXml')
}

export const descendants = (parent: Element | undefined, name: string): Element[] =>
  parent ? [...parent.getElementsByTagNameNS('*', name)] : []

export const children = (parent: Element | undefined, name: string): Element[] =>
  descendants(parent, name).filter(({ parentNode }) => parentNode === parent)

export const textOf = (element: Element | undefined) => element?.textContent?.trim() ?? ''

/** As a file is saved: UTF-8, or UTF-16 with its byte order mark. */
export function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]
  return new TextDecoder(encoding).decode(bytes)
}
