import { onMounted } from 'vue'
import { isShortcut, type KeyHandler } from './keys'
import type { Picker } from './use-picker'

/** Held down, these act once. */
const ONCE = ['Enter', ' ', 'Escape']
/** In a search these edit the text, until an arrow key has gone into the list. */
const EDITING = ['ArrowLeft', 'ArrowRight', 'Home', 'End', ' ']

/** Autofill replaces the whole text, and says so or says nothing. */
const isTyped = ({ inputType }: InputEvent): boolean =>
  !!inputType && inputType !== 'insertReplacementText'

/** What keys, typing and autofill do in the WAI-ARIA combobox. Gives its listeners. */
export function usePickerInput(
  picker: Picker,
  input: () => HTMLInputElement,
  panelKeys: KeyHandler,
): Record<string, unknown> {
  const { props, tree, isOpen, query, chosen, setOpen } = picker
  let isInList = false
  let spentKey: string | undefined

  function removeLast(): unknown {
    const last = chosen.value.at(-1)
    if (!last) return false
    if (picker.isMultiple()) return !last.node?.disabled && picker.remove(last)
    return !!props.clearable && picker.clear()
  }

  /** Gives false where the key means nothing here. */
  function handle(event: KeyboardEvent): unknown {
    const { key } = event
    if (key === 'Backspace' || key === 'Delete')
      return !query.value && !event.repeat && removeLast()
    const isLetter = key.length === 1 && key !== ' '
    const isVertical = key === 'ArrowDown' || key === 'ArrowUp'
    if (props.filterable && (isLetter || (query.value && !isInList && EDITING.includes(key))))
      return false
    if (!isOpen.value) {
      if (!isLetter && !isVertical && key !== ' ' && (key !== 'Enter' || props.filterable))
        return false
      setOpen(true)
      return isLetter ? panelKeys(event) : true
    }
    if (key === 'Escape' || (event.altKey && key === 'ArrowUp')) return setOpen(false)
    if (key === 'Enter' && tree.root().status === 'failed') return tree.load(tree.root())
    isInList ||= isVertical
    return panelKeys(event)
  }

  /** Keeps Enter from submitting the form, and Escape from closing any dialog around the panel. */
  function consume(event: KeyboardEvent): void {
    event.preventDefault()
    if (event.key === 'Escape') event.stopPropagation()
  }

  /** So that typing replaces it. */
  function selectLabel(): void {
    if (props.filterable && !isOpen.value) input().select()
  }

  function onInput(event: Event): void {
    const { value } = input()
    const hasFocus = input().matches(':focus')
    if (props.readonly) return
    if (!isTyped(event as InputEvent) && !(props.filterable && hasFocus)) {
      if (picker.chooseNamed(value)) setOpen(false)
    } else if (props.filterable) {
      setOpen(true)
      isInList = false
      query.value = value
      picker.pointed.value = undefined
    }
  }
  // Before the input's own listener, which is silent during composition.
  onMounted(() => input().addEventListener('input', onInput, true))

  return {
    onKeydown(event: KeyboardEvent) {
      const { key } = event
      if (!key || props.readonly || event.isComposing || isShortcut(event)) return
      selectLabel()
      if (event.keyCode === 229) return
      if (event.repeat && key === spentKey) return consume(event)
      const isHandled = handle(event) !== false
      spentKey = isHandled && ONCE.includes(key) ? key : undefined
      if (isHandled) consume(event)
    },
    onKeyup(event: KeyboardEvent) {
      if (event.key === spentKey) consume(event)
      spentKey = undefined
    },
    onBeforeinput(event: InputEvent) {
      // Not `readonly`, which a screen reader would say of a control that can be changed.
      if (!props.filterable && isTyped(event)) event.preventDefault()
      else if (!event.isComposing) selectLabel()
    },
    onFocus: selectLabel,
    onBlur: () => setOpen(false),
  }
}
