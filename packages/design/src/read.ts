import { readFigma } from './figma/read'
import { parseJson } from './json'
import { checkCount, checkDepth, DESIGN_LIMITS, DesignError, megabytes, refuse } from './limits'
import { readSketch } from './sketch/read'
import { placeLayers } from './tree'
import type { Design } from './types'
import { openZip } from './zip'

const FIG =
  'A .fig file cannot be read. Save the JSON of Figma’s REST API instead: GET /v1/files/KEY?geometry=paths'

const [QUOTE, BACKSLASH, OPEN, CLOSE] = Buffer.from('"\\{}')
const SLOW_TO_PARSE = 5_000_000

/** Parsing takes a second for 30 MB, so the bytes of a large file are first searched for a reason to refuse it. */
function checkOutline(file: Buffer): void {
  if (file.length < SLOW_TO_PARSE || file.subarray(0, 4).includes(0)) return
  if (
    !file
      .toString('latin1', file.length - 1000)
      .trimEnd()
      .endsWith('}')
  )
    refuse('It is cut off')
  let [count, at] = [0, 0]
  while ((at = file.indexOf('"absoluteBoundingBox"', at + 1)) > 0) checkCount(++count)
  let depth = 0
  for (at = 0; at < file.length; at++) {
    const byte = file[at]
    if (byte === QUOTE)
      while (++at < file.length && file[at] !== QUOTE) at += +(file[at] === BACKSLASH)
    // A layer's own styles nest a few levels more.
    else if (byte === OPEN) checkDepth(++depth - 20)
    else if (byte === CLOSE) depth--
  }
}

function read(file: Buffer): Design {
  if (file.length > DESIGN_LIMITS.bytes)
    refuse(`It is larger than ${megabytes(DESIGN_LIMITS.bytes)}`)
  const start = file.toString('latin1', 0, 64)
  if (start.startsWith('SQLite format'))
    refuse('It was saved by a Sketch before version 43. Open it in a newer one, and save it again')
  if (start.startsWith('fig-')) refuse(FIG)
  if (start.startsWith('PK')) {
    const zip = openZip(file, /^(document\.json|canvas\.fig|pages\/.+\.json|images\/.+)$/)
    return zip.has('canvas.fig') ? refuse(FIG) : readSketch(zip)
  }
  if (/^[\0\s\xef\xbb\xbf\xfe\xff]*($|[{[])/.test(start)) {
    checkOutline(file)
    return readFigma(parseJson(file, 'It'))
  }
  return refuse('It is neither a Sketch file nor the JSON of a Figma file')
}

/** Reads a Sketch file, or the saved JSON of Figma's REST API. Throws a `DesignError` for any other. */
export function readDesign(bytes: Uint8Array): Design {
  try {
    const design = read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
    for (const page of design.pages) placeLayers(page.layers)
    return design
  } catch (error) {
    if (error instanceof DesignError) throw error
    const reason =
      error instanceof TypeError
        ? 'a layer lacks a part that it must have'
        : (error as Error).message
    throw new DesignError(`It is damaged: ${reason}`, { cause: error })
  }
}
