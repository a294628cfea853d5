import { openCatalog, type Match } from '@mortise/catalog'
import { lookOfLayer, type Design } from '@mortise/design'
import type { Unmatched } from '@mortise/design-library'
import { layersById } from './report'

/** Gives each part the catalogue's closest component, where one is close. */
export async function suggest(design: Design, parts: Unmatched[], place: string): Promise<void> {
  const [catalog, layers] = [await openCatalog(place), layersById(design)]
  const asked = new Map<string, Match | undefined>()
  try {
    for (const [at, part] of parts.entries()) {
      if (at % 200 === 0) console.error(`Asking the catalogue: ${at} of ${parts.length}`)
      const look = lookOfLayer(layers.get(part.layer)!.layer)
      // A lone text or box is like every other.
      if (look.leaves.length < 2) continue
      const key = JSON.stringify(look)
      if (!asked.has(key)) asked.set(key, (await catalog.rank(look, 1))[0])
      const best = asked.get(key)
      if (!best?.isClose) continue
      const { name, project, path, score, reason } = best
      part.suggestion = { name, project, path, score, reason }
    }
  } finally {
    await catalog.close()
  }
}
