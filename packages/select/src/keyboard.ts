import { createTypeahead, indexAfterKey, isMoveKey } from '@mortise/list/internal'
import { foldedLabel } from './search'
import type { SelectState } from './use-select'

/** Held down, these act once. */
const ONCE = ['Enter', ' ', 'Escape']

/** The keys of the WAI-ARIA combobox: select-only, or editable where the select is searchable. */
export function createKeyListeners(
  select: SelectState,
): Record<'onKeydown' | 'onKeyup', (event: KeyboardEvent) => void> {
  const { props, isOpen, listed, active, searchable, chosen, query } = select
  const typeahead = createTypeahead(foldedLabel)
  /** The person moved through the list by key since it opened. */
  let moved = false
  /** The key that has had its one effect, until it is released. */
  let spentKey: string | undefined

  function moveTo(index: number): void {
    if (index < 0) return
    moved = true
    select.activate(index)
  }

  function moveBy(key: string): void {
    select.open()
    moveTo(indexAfterKey(listed.value, active.value, key))
  }

  function typeLetter(letter: string): void {
    const from = isOpen.value || chosen.value.length ? active.value : -1
    select.open()
    moveTo(typeahead.type(letter, listed.value, from))
  }

  function chooseActive(): void {
    if (select.status.value === 'failed') select.retry()
    else if (active.value >= 0) select.choose(listed.value[active.value])
  }

  /** Does what the key means. Gives false where it means nothing here. */
  function handle({ key, altKey, repeat }: KeyboardEvent): unknown {
    if (!isOpen.value) moved = false
    const isLetter = key.length === 1 && (key !== ' ' || typeahead.isInWord())
    if (isLetter && !searchable.value) return typeLetter(key)
    typeahead.endWord()
    if (isLetter) moved = false

    if (key === 'Backspace' || key === 'Delete') {
      const last = chosen.value.at(-1)
      // Held down to delete the search, it stops at the end of that.
      if (!last || query.value || repeat) return false
      if (props.multiple) return !last.item.disabled && select.remove(last)
      return !!props.clearable && select.clear()
    }
    // In a search they move the caret.
    if (key === 'Home' || key === 'End') return !searchable.value && moveBy(key)
    if (!searchable.value && (key === 'Enter' || key === ' ')) {
      return isOpen.value ? chooseActive() : select.open()
    }
    if (!isOpen.value) return (key === 'ArrowDown' || key === 'ArrowUp') && select.open()

    if (key === 'Escape') return select.close()
    if (key === 'Enter') return chooseActive()
    if (key === 'Tab' || (altKey && key === 'ArrowUp')) {
      const isPointedAt = moved && (!props.multiple || query.value)
      select.accept(isPointedAt ? listed.value[active.value] : select.match.value)
      return key !== 'Tab'
    }
    return isMoveKey(key) && moveBy(key)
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
