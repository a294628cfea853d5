import { refuse } from './limits'

function encodingOf([a, b]: Uint8Array): string {
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le'
  return (a === 0xfe && b === 0xff) || (a === 0 && b) ? 'utf-16be' : 'utf-8'
}

function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const loose = new TextDecoder(encoding).decode(bytes)
    const line = loose.slice(0, loose.indexOf('\ufffd')).split('\n').length
    return refuse(`${name} is not UTF-8 or UTF-16 text at line ${line}. Save it as UTF-8`)
  }
}

/** Where JSON stops making sense. V8 names no position for some faults, so prefixes are tried. */
function faultIn(text: string, message: string): number {
  const positionIn = (problem: string): number => Number(/position (\d+)/.exec(problem)?.[1] ?? NaN)
  if (positionIn(message) >= 0) return positionIn(message)
  if (/end of JSON/.test(message)) return text.length
  if (text.length > 2e6) return -1
  let [good, bad] = [0, text.length]
  while (bad - good > 1) {
    const middle = (good + bad) >> 1
    try {
      JSON.parse(text.slice(0, middle))
      good = middle
    } catch (error) {
      if (/^Unexpected token/.test((error as Error).message)) bad = middle
      else good = middle
    }
  }
  return good
}

/** Reads JSON in UTF-8 or UTF-16, with or without a byte-order mark. An error names the place. */
export function parseJson(bytes: Uint8Array, name: string): unknown {
  const text = decode(bytes, name).replace(/^\ufeff/, '')
  if (!text.trim()) refuse(`${name} is empty`)
  try {
    return JSON.parse(text)
  } catch (error) {
    const at = faultIn(text, (error as Error).message)
    if (at < 0) refuse(`${name} is not valid JSON`)
    const lines = text.slice(0, at).split(/\r\n?|\n/)
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`
    return refuse(`${name} ${at < text.length ? 'is not valid JSON' : 'is cut off'} at ${place}`)
  }
}
