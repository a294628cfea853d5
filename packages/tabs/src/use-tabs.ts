import { useChildren } from '@mortise/utils/internal'
import { computed, watch, type Ref } from 'vue'
import type { Pane, TabsState } from './context'
import type { TabName, TabsProps } from './types'

export const isEnabled = ({ props }: Pane): boolean => !props.disabled

/** The pane that takes the place of one that goes: the next, or else the one before. */
export function neighbourOf(pane: Pane, among: Pane[], remains = isEnabled): Pane | undefined {
  const at = among.indexOf(pane)
  return [...among.slice(at + 1), ...among.slice(0, at).reverse()].find(remains)
}

export function useTabs(
  props: TabsProps,
  model: Ref<TabName | undefined>,
  content: Ref<HTMLElement | undefined>,
  onChange: (name: TabName) => void,
): TabsState {
  const children = useChildren<Pane>(content)
  const nameOf = (pane: Pane): TabName => pane.props.name ?? `${children.all.value.indexOf(pane)}`

  // Any change inside a pane renews the children, and should not render the tabs.
  const panes = computed((before?: Pane[]) => {
    const now = children.all.value.filter(
      (pane) => !pane.props.hidden && pane.element.value?.style.display !== 'none',
    )
    const isSame = before?.length === now.length && now.every((pane, at) => pane === before[at])
    return isSame ? before : now
  })

  const active = computed(() =>
    model.value == null
      ? panes.value.find(isEnabled)
      : panes.value.find((pane) => `${nameOf(pane)}` === `${model.value}`),
  )

  /** An answer of `before-leave` counts only if nothing was chosen since. */
  let turn = 0
  watch(model, () => turn++)

  function show(pane: Pane): void {
    turn++
    if (pane === active.value) return
    const name = nameOf(pane)
    model.value = name
    onChange(name)
  }

  let asking: { pane: Pane; turn: number } | undefined

  async function request(pane: Pane): Promise<void> {
    if (asking?.pane === pane && asking.turn === turn) return
    if (pane === active.value || !props.beforeLeave) return show(pane)
    const answer = props.beforeLeave(nameOf(pane), active.value && nameOf(active.value))
    const own = (asking = { pane, turn: ++turn })
    const agrees = (await Promise.resolve(answer).catch(() => false)) !== false
    if (asking === own) asking = undefined
    if (agrees && own.turn === turn && panes.value.includes(pane)) show(pane)
  }

  watch(
    [active, panes, model],
    ([shown, now, name], [gone, before, oldName]) => {
      if (shown || !gone || name !== oldName || now.includes(gone)) return
      const heir = neighbourOf(gone, before, (pane) => isEnabled(pane) && now.includes(pane))
      if (heir) show(heir)
    },
    { flush: 'post' },
  )

  return { children, panes, active, nameOf, show, request }
}
