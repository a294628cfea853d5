import { useChildren } from '@mortise/utils/internal'
import { computed, shallowRef, watch, type Ref } from 'vue'
import type { Entry, MenuState } from './context'
import { SAME_PAGE } from './route-fit'
import type { MenuProps } from './types'

export const indexOf = ({ path }: Entry): string => path.value.at(-1)!

export function useMenu(
  props: MenuProps,
  root: Ref<HTMLElement | undefined>,
  onToggle: (isOpen: boolean, path: string[]) => void,
): MenuState {
  const entries = useChildren<Entry>(root)
  const isRail = computed(() => props.mode !== 'horizontal' && !!props.collapse)
  const hasFlyouts = computed(() => props.mode === 'horizontal' || isRail.value)

  const chosen = shallowRef(props.defaultActive?.toString())
  watch(
    () => props.defaultActive,
    (index) => (chosen.value = index?.toString()),
  )

  const active = computed(() => {
    const items = entries.all.value.filter(({ fit }) => fit)
    const named = items.find((item) => indexOf(item) === chosen.value)
    const best = Math.max(0, ...items.map(({ fit }) => fit!.value))
    if (!best || (named && (best < SAME_PAGE || named.fit!.value === best))) return named
    return items.find(({ fit }) => fit!.value === best)
  })

  // Kept apart, so that a menu is as it was after it has been collapsed.
  const unfolded = shallowRef(props.defaultOpeneds?.map(String) ?? [])
  const flownOut = shallowRef<string[]>([])
  const opened = (): Ref<string[]> => (hasFlyouts.value ? flownOut : unfolded)
  const isOpen = (index: string): boolean => opened().value.includes(index)

  function unfold(path: string[]): void {
    unfolded.value = props.uniqueOpened ? path : [...new Set([...unfolded.value, ...path])]
  }

  /** Closes the flyouts from a depth on, the innermost first. */
  function closeFlyouts(depth = 0): void {
    const path = flownOut.value
    if (path.length > depth) flownOut.value = path.slice(0, depth)
    for (let end = path.length; end > depth; end--) onToggle(false, path.slice(0, end))
  }

  function open(path: string[]): void {
    if (path.every(isOpen)) return
    if (hasFlyouts.value) {
      closeFlyouts(path.findIndex((index) => !isOpen(index)))
      flownOut.value = path
    } else unfold(path)
    onToggle(true, path)
  }

  function close(path: string[]): void {
    if (!isOpen(path.at(-1)!)) return
    if (hasFlyouts.value) return closeFlyouts(path.length - 1)
    unfolded.value = unfolded.value.filter((index) => index !== path.at(-1))
    onToggle(false, path)
  }

  watch(hasFlyouts, () => closeFlyouts())
  // By content, since a list written in a template is a new one at each render.
  watch(
    () => JSON.stringify(props.defaultOpeneds),
    () => (unfolded.value = props.defaultOpeneds?.map(String) ?? []),
  )
  watch(
    () => root.value && JSON.stringify(active.value?.path.value),
    () => {
      const branch = active.value?.path.value.slice(0, -1)
      if (branch?.length) unfold(branch)
    },
    { flush: 'post' },
  )

  return { props, entries, active, chosen, isRail, hasFlyouts, isOpen, open, close, closeFlyouts }
}
