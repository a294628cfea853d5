import { onMounted, watch } from 'vue'
import { findNamed } from './search'
import type { SelectState } from './use-select'

interface TextEntry {
  onFocus(): void
  onBlur(): void
  onMousedown(event: MouseEvent): void
  onKeydown(): void
  onBeforeinput(event: InputEvent): void
}

const REPLACEMENT = 'insertReplacementText'

/** Autofill replaces the whole text, and says so or says nothing. */
const isTyped = ({ inputType }: InputEvent): boolean => !!inputType && inputType !== REPLACEMENT

/** What typing, pasting and autofill do in the select's text box. */
export function useTextEntry(select: SelectState, input: () => HTMLInputElement): TextEntry {
  const { props, isOpen, query, searchable, offered, listed, chosen } = select
  const hasFocus = (): boolean => (input().getRootNode() as Document).activeElement === input()

  const showsLabel = (): boolean => searchable.value && query.value === undefined && !!input().value

  /** So that typing replaces it. */
  function selectLabel(): void {
    if (showsLabel() && hasFocus()) input().select()
  }
  watch(isOpen, selectLabel, { flush: 'post' })

  function onInput(event: Event): void {
    const { value, autocomplete } = input()
    const { inputType } = event as InputEvent
    const takesFilling = !searchable.value || autocomplete !== 'off' || inputType === REPLACEMENT
    if (takesFilling && !isTyped(event as InputEvent)) {
      const named = findNamed(offered.value, value)
      if (named || !hasFocus()) return select.accept(named)
    }
    if (!searchable.value) return
    // A phone's keyboard sends no Backspace key, so the label's deletion stands for it.
    const isLabelDeleted =
      !value && query.value === undefined && !props.multiple && chosen.value.length > 0
    if (isLabelDeleted && props.clearable) select.clear()
    else select.type(value)
  }

  // Before the input's own listener, which is silent during composition.
  onMounted(() => input().addEventListener('input', onInput, true))

  return {
    onFocus: selectLabel,
    onKeydown: selectLabel,
    // A press would put a caret into the label. The click that follows gives focus.
    onMousedown: (event) => showsLabel() && event.preventDefault(),
    // A label that was typed in full is a choice, however focus leaves.
    onBlur: () =>
      select.accept(query.value?.trim() ? findNamed(listed.value, query.value) : undefined),
    onBeforeinput(event) {
      // Not `readonly`, which a screen reader would say of a control that can be changed.
      if (!searchable.value && isTyped(event)) event.preventDefault()
      else if (!event.isComposing) selectLabel()
    },
  }
}
