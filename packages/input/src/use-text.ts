import { nextTick, shallowRef, watch, type Ref } from 'vue'
import { rewrite } from './caret'
import type { InputProps, InputValue } from './types'

type Native = HTMLInputElement | HTMLTextAreaElement

interface Emit {
  (event: 'update:modelValue', value: InputValue): void
  (event: 'input', text: string): void
  (event: 'change', text: string): void
}

interface TextState {
  /** What the native control shows. Always equal to it, so a render never writes into typing. */
  text: Ref<string>
  listeners: Record<string, (event: never) => void>
  /** Emits the visible text, if the model does not have it yet. */
  flush(): void
  replace(text: string): void
}

/** Keeps the visible text and the model in step, without disturbing the person who types. */
export function useText(props: InputProps, emit: Emit): TextState {
  const format = (value: InputValue | undefined): string => {
    const plain = `${value ?? ''}`
    return plain && props.formatter ? props.formatter(plain) : plain
  }
  const parse = (shown: string): string => (props.parser ? props.parser(shown) : shown)

  const text = shallowRef(format(props.modelValue))
  let composing = false
  let unsent = false

  function currentValue(): InputValue {
    const { trim, number } = props.modelModifiers ?? {}
    const value = trim ? parse(text.value).trim() : parse(text.value)
    if (!number) return value
    const parsed = parseFloat(value)
    return value.trim() ? (Number.isNaN(parsed) ? value : parsed) : null
  }

  function showModel(): void {
    // "1.0" and "a " are on their way to "1.01" and "a b", and already mean what the model holds.
    if (composing || currentValue() === props.modelValue) return
    text.value = format(props.modelValue)
    unsent = false
  }

  function send(): void {
    unsent = false
    emit('update:modelValue', currentValue())
    // A parent may refuse the value, and then the prop does not change.
    void nextTick(() => props.modelValue !== undefined && !unsent && showModel())
  }

  function applyFormat(element: Native, event: Partial<InputEvent>): void {
    const { parser, formatter } = props
    if (!formatter) return
    const caret = element.selectionEnd
    const formatted = format(parse(element.value))
    rewrite(element, formatted, (beginning) => (parser ?? format)(beginning).length)
    // Delete in front of a separator changes nothing, so it steps over it.
    if (event.inputType === 'deleteContentForward' && formatted === text.value && caret !== null) {
      element.setSelectionRange(caret + 1, caret + 1)
    }
  }

  function onInput(event: Event & Partial<InputEvent>): void {
    const element = event.target as Native
    if (!composing) applyFormat(element, event)
    text.value = element.value
    unsent = true
    if (composing) return
    if (!props.modelModifiers?.lazy) send()
    emit('input', parse(text.value))
  }

  const flush = (): void => void (unsent && send())

  function onChange(): void {
    composing = false
    flush()
    emit('change', parse(text.value))
    const { trim, number } = props.modelModifiers ?? {}
    if (trim || number) text.value = format(currentValue())
  }

  watch(
    () => format(props.modelValue),
    (shown) =>
      props.formatter && !props.modelModifiers && !composing ? (text.value = shown) : showModel(),
  )

  return {
    text,
    flush,
    listeners: {
      onInput,
      onChange,
      onCompositionstart: () => (composing = true),
      onCompositionend(event: CompositionEvent) {
        composing = false
        onInput(event)
      },
    },
    replace(next) {
      text.value = next
      unsent = true
      emit('input', next)
      onChange()
    },
  }
}
