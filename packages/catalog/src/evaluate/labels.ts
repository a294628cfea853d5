import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  findLayer,
  lookOfLayer,
  lookOfRegion,
  parseJson,
  readDesignFile,
  type Box,
  type Design,
  type Look,
} from '@mortise/design'
import { refuse } from '../errors'

interface Label {
  /** Relative to the folder. */
  file: string
  layer?: string
  /** A page's name, with `region`. */
  page?: string
  region?: Box
  /** The names that count as right. None: nothing should be close. */
  components: string[]
  project?: string
}

export interface Question extends Label {
  title: string
  look: Look
}

export function readQuestions(folder: string): Question[] {
  const path = join(folder, 'labels.json')
  const labels = parseJson(readFileSync(path), path) as Label[]
  if (!Array.isArray(labels) || !labels.length) refuse(`${path} must hold a list of labels`)
  const designs = new Map<string, Design>()
  return labels.map((label, at) => {
    const fail = (why: string): never => refuse(`Label ${at + 1} of ${path} ${why}`)
    if (typeof label?.file !== 'string' || !Array.isArray(label.components))
      fail('needs a file and components')
    if (!designs.has(label.file)) designs.set(label.file, readDesignFile(join(folder, label.file)))
    const design = designs.get(label.file)!
    if (label.layer) {
      const layer = findLayer(design, label.layer) ?? fail(`names a layer that ${label.file} lacks`)
      return { ...label, title: layer.name, look: lookOfLayer(layer) }
    }
    const page = design.pages.find(({ name }) => name === label.page)
    if (!page || !label.region) return fail('needs a layer, or a page and a region')
    return { ...label, title: `Region ${at + 1}`, look: lookOfRegion(page, label.region) }
  })
}
