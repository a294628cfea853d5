import { parseJson } from '../json'
import { checkCount, checkDepth, refuse } from '../limits'
import type { Design } from '../types'
import { toText } from '../values'
import type { Zip } from '../zip'
import { convertPage, type Library } from './layers'
import type { SketchDocument, SketchLayer } from './types'

const IMAGE_TYPES = { png: /^\x89PNG/, jpeg: /^\xff\xd8/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s }

function dataUrlOf(bytes: Uint8Array): string | undefined {
  const data = Buffer.from(bytes)
  const start = data.toString('latin1', 0, 12)
  const [type] = Object.entries(IMAGE_TYPES).find(([, magic]) => magic.test(start)) ?? []
  return type && `data:image/${type};base64,${data.toString('base64')}`
}

function findMasters(layer: SketchLayer, masters: Library['masters'], depth = 0): void {
  checkDepth(depth)
  if (layer._class === 'symbolMaster') masters.set(layer.symbolID!, { layer, key: layer.symbolID! })
  for (const child of layer.layers ?? []) findMasters(child, masters, depth + 1)
}

/** A few symbols that hold each other many times stand for millions of layers, so they are counted first. */
function checkExpandedCount(pages: SketchLayer[], masters: Library['masters']): void {
  const counts = new Map<SketchLayer, number>()
  function count(layer: SketchLayer, depth: number): number {
    checkDepth(depth)
    if (layer.isVisible === false) return 0
    const master = layer._class === 'symbolInstance' && masters.get(layer.symbolID!)?.layer
    if (!master) return (layer.layers ?? []).reduce((sum, each) => sum + count(each, depth + 1), 1)
    // One that holds itself is expanded once.
    if (!counts.has(master)) counts.set(master, 1).set(master, count(master, depth))
    return counts.get(master)!
  }
  checkCount(pages.reduce((sum, page) => sum + count(page, 0), 0))
}

export function readSketch(zip: Zip): Design {
  const read = (name: string): unknown =>
    parseJson(zip.get(name)?.() ?? refuse(`It is no whole Sketch file: ${name} is missing`), name)
  const document = read('document.json') as SketchDocument
  const names = new Set(document.pages.map(({ _ref }) => `${_ref.replace(/\.json$/, '')}.json`))
  const pages = [...names].map((name) => read(name) as SketchLayer)

  const masters: Library['masters'] = new Map()
  for (const { symbolMaster: layer, originalMaster } of document.foreignSymbols ?? [])
    masters.set(layer.symbolID!, { layer, key: (originalMaster ?? layer).symbolID! })
  for (const page of pages) findMasters(page, masters)
  checkExpandedCount(pages, masters)

  const styles = [
    ...(document.layerStyles?.objects ?? []),
    ...(document.layerTextStyles?.objects ?? []),
    ...[...(document.foreignLayerStyles ?? []), ...(document.foreignTextStyles ?? [])].map(
      ({ localSharedStyle }) => localSharedStyle,
    ),
  ]
  const images: Design['images'] = {}
  const library: Library = {
    masters,
    styles: new Map(styles.map((style) => [style.do_objectID, style.value])),
    warnings: new Set(),
    count: 0,
    useImage(reference) {
      const name = `images/${toText(reference?._ref).replace(/^images\//, '')}`
      // Old files leave the ending out.
      const bytes = images[name] ? undefined : (zip.get(name) ?? zip.get(`${name}.png`))?.()
      const url = images[name] ?? (bytes && dataUrlOf(bytes))
      if (url) images[name] = url
      else library.warnings.add(`The picture ${name} is missing, or is no PNG, JPEG, GIF or WebP`)
      return name
    },
  }
  return {
    source: 'sketch',
    pages: pages.map((page) => convertPage(page, library)),
    images,
    warnings: [...library.warnings],
  }
}
