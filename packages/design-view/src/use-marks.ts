import type { Annotations, Component, Finding, Suggestion } from '@mortise/design-library'
import type { Layer } from '@mortise/design/internal'
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
import type { Viewer } from './use-viewer'

export interface Mark {
  layer: Layer
  name: string
  finding?: Finding
  component?: Component
  suggestion?: Suggestion
}

export interface MarkState {
  /** Those to outline on the page that shows. */
  onPage: ComputedRef<Mark[]>
  /** Of the chosen layer, or else of the nearest around it. */
  chosen: ComputedRef<Mark | undefined>
  /** It stays as other components are chosen. */
  platform: Ref<string | undefined>
  has(layer: Layer): boolean
  nameOf(id: string): string | undefined
}

export const titleOf = ({ group, name }: Component): string => (group ? `${group} / ${name}` : name)

export function useMarks(
  viewer: Viewer,
  { findings, components, unmatched }: Annotations,
): MarkState {
  const marks = new Map<string, Mark>()
  for (const finding of findings) {
    const component = components[finding.component]
    const { layer } = viewer.find(finding.layer)!
    marks.set(layer.id, { layer, name: component.name, finding, component })
  }
  for (const { layer: id, suggestion } of unmatched)
    if (suggestion)
      marks.set(id, { layer: viewer.find(id)!.layer, name: `${suggestion.name}?`, suggestion })

  return {
    onPage: computed(() =>
      [...marks.values()].filter(({ layer }) => viewer.find(layer.id)!.page === viewer.page.value),
    ),
    chosen: computed(() =>
      marks.get(viewer.path.value.findLast(({ id }) => marks.has(id))?.id as string),
    ),
    platform: shallowRef(),
    has: ({ id }) => marks.has(id),
    nameOf: (id) => marks.get(id)?.name,
  }
}
