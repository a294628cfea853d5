import { walkLayers, type Box, type Design, type Layer, type Page } from '@mortise/design/internal'
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'

/** A design, and what is chosen in it. */
export interface Viewer {
  design: Design
  page: Ref<Page>
  layer: Ref<Layer | undefined>
  region: Ref<Box | undefined>
  /** The chosen layer, after those around it. */
  path: ComputedRef<Layer[]>
  /** What the canvas is to bring into view. */
  target: Ref<{ box: Box } | undefined>
  find(id: string): { layer: Layer; page: Page } | undefined
  showPage(id: string): void
  /** By its id, on whatever page. */
  choose(id: string | undefined, options?: { reveals?: boolean }): void
}

export function useViewer(design: Design): Viewer {
  const places = new Map<string, { layer: Layer; parents: readonly Layer[]; page: Page }>()
  for (const page of design.pages)
    walkLayers(page.layers, (layer, parents) => places.set(layer.id, { layer, parents, page }))

  const framesIn = ({ layers }: Page): number =>
    layers.filter(({ kind }) => kind === 'frame').length
  const first = design.pages.find(framesIn) ?? design.pages.find(({ layers }) => layers.length)
  const page = shallowRef(first ?? design.pages[0] ?? { id: '', name: '', layers: [] })
  const layer = shallowRef<Layer>()
  const region = shallowRef<Box>()
  const target = shallowRef<{ box: Box }>()

  return {
    design,
    page,
    layer,
    region,
    target,
    path: computed(() =>
      layer.value ? [...places.get(layer.value.id)!.parents, layer.value] : [],
    ),
    find: (id) => places.get(id),
    showPage(id) {
      page.value = design.pages.find((each) => each.id === id)!
      layer.value = region.value = undefined
    },
    choose(id, { reveals } = {}) {
      const place = places.get(id!)
      layer.value = place?.layer
      region.value = undefined
      if (place) page.value = place.page
      if (place && reveals) target.value = { box: place.layer.box }
    },
  }
}
