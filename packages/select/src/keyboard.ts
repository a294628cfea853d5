import { fold, foldedLabel } from './search'
import type { SelectState } from './use-select'

const JUMPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }

/** Held down, these act once. */
const ONCE = ['Enter', ' ', 'Escape']

/** Letters typed within this many milliseconds of each other make one word. */
const TYPEAHEAD_PAUSE = 700

/** The keys of the WAI-ARIA combobox: select-only, or editable where the select is searchable. */
export function createKeyListeners(
  select: SelectState,
): Record<'onKeydown' | 'onKeyup', (event: KeyboardEvent) => void> {
  const { props, isOpen, listed, active, searchable, chosen, query } = select
  let word = ''
  let typedAt = -Infinity
  /** The person moved through the list by key since it opened. */
  let moved = false
  /** The key that has had its one effect, until it is released. */
  let spentKey: string | undefined

  /** Goes to an index, or to the nearest option that is not disabled, looking onward first. */
  function moveTo(target: number, direction: number): void {
    const items = listed.value
    const start = Math.max(0, Math.min(items.length - 1, target))
    for (const step of [direction, -direction]) {
      let at = start
      while (items[at]?.disabled) at += step
      if (items[at]) return void ((moved = true), select.activate(at))
    }
  }

  function typeahead(letter: string, continues: boolean): void {
    word = (continues ? word : '') + fold(letter)
    const wasOpen = isOpen.value
    select.open()
    // The same letter again steps through the options that start with it.
    const repeats = [...word].every((each) => each === word[0])
    const from = Math.max(0, active.value) + (repeats && (wasOpen || chosen.value.length) ? 1 : 0)
    const items = listed.value
    for (let offset = 0; offset < items.length; offset++) {
      const at = (from + offset) % items.length
      if (!items[at].disabled && foldedLabel(items[at]).startsWith(repeats ? word[0] : word))
        return moveTo(at, 1)
    }
  }

  function chooseActive(): void {
    if (select.status.value === 'failed') select.retry()
    else if (active.value >= 0) select.choose(listed.value[active.value])
  }

  /** Does what the key means. Gives false where it means nothing here. */
  function handle({ key, altKey, repeat }: KeyboardEvent): unknown {
    const now = Date.now()
    const continues = now - typedAt < TYPEAHEAD_PAUSE
    const isSpace = key === ' ' && !continues
    typedAt = -Infinity
    if (!isOpen.value) moved = false

    if (key === 'Backspace' || key === 'Delete') {
      const last = chosen.value.at(-1)
      // Held down to delete the search, it stops at the end of that.
      if (!last || query.value || repeat) return false
      if (props.multiple) return !last.item.disabled && select.remove(last)
      return !!props.clearable && select.clear()
    }
    if (!searchable.value) {
      if (key.length === 1 && !isSpace) return (typeahead(key, continues), (typedAt = now))
      if (key === 'Home') return (select.open(), moveTo(0, 1))
      if (key === 'End') return (select.open(), moveTo(Infinity, -1))
      if (key === 'Enter' || isSpace) return isOpen.value ? chooseActive() : select.open()
    }
    if (!isOpen.value) return key.startsWith('Arrow') && key in JUMPS && select.open()

    if (key === 'Escape') return select.close()
    if (key === 'Enter') return chooseActive()
    if (key === 'Tab' || (altKey && key === 'ArrowUp')) {
      const isMeant = query.value?.trim() || (moved && !props.multiple)
      select.accept(isMeant ? listed.value[active.value] : undefined)
      return key !== 'Tab'
    }
    return key in JUMPS && moveTo(active.value + JUMPS[key], Math.sign(JUMPS[key]))
  }

  /** Keeps Enter from submitting the form, and Escape from closing any dialog around the list. */
  function consume(event: KeyboardEvent): void {
    event.preventDefault()
    if (event.key === 'Escape') event.stopPropagation()
  }

  return {
    onKeydown(event) {
      const { key } = event
      const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph')
      if (!key || event.isComposing || event.keyCode === 229 || isShortcut || key === 'Shift')
        return
      if (event.repeat && key === spentKey) return consume(event)
      const isHandled = handle(event) !== false
      spentKey = isHandled && ONCE.includes(key) ? key : undefined
      if (isHandled) consume(event)
    },
    onKeyup(event) {
      if (event.key === spentKey) consume(event)
      spentKey = undefined
    },
  }
}
