import { readFigma } from './figma/read'
import { parseJson } from './json'
import { DESIGN_LIMITS, DesignError, megabytes, refuse } from './limits'
import { readSketch } from './sketch/read'
import { placeLayers } from './tree'
import type { Design } from './types'
import { openZip } from './zip'

const FIG =
  'A .fig file cannot be read. Save the JSON of Figma’s REST API instead: GET /v1/files/KEY?geometry=paths'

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
  if (/^[\0\s\xef\xbb\xbf\xfe\xff]*($|[{[])/.test(start)) return readFigma(parseJson(file, 'It'))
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
    throw new DesignError(`It is damaged: ${(error as Error).message}`, { cause: error })
  }
}
