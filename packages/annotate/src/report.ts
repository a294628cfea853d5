import { walkLayers, type Design, type Layer } from '@mortise/design'
import type { Annotations } from '@mortise/design-library'
import { fillCode } from '@mortise/design-library/internal'

export function layersById(
  design: Design,
): Map<string, { layer: Layer; page: string; artboard?: string }> {
  const all: ReturnType<typeof layersById> = new Map()
  for (const page of design.pages)
    walkLayers(page.layers, (layer, [top]) =>
      all.set(layer.id, { layer, page: page.name, artboard: top?.name }),
    )
  return all
}

/** What `--json` prints. */
export function toReport(design: Design, { components, findings, unmatched }: Annotations): object {
  const all = layersById(design)
  function placeOf(id: string): object {
    const { layer, ...place } = all.get(id)!
    return { layer: id, layerName: layer.name, ...place, box: layer.box }
  }
  return {
    findings: findings.map(({ layer, component, by, isNested }) => {
      const { group, name, samples } = components[component]
      const filled = samples.map((each) => ({
        ...each,
        ...(each.code && fillCode(each.code, all.get(layer)!.layer, each.platform)),
      }))
      return { group, name, by, isNested, ...placeOf(layer), samples: filled }
    }),
    unmatched: unmatched.map(({ layer, suggestion }) => ({ ...placeOf(layer), suggestion })),
    warnings: design.warnings,
  }
}
