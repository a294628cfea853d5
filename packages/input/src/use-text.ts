import { nextTick, shallowRef, watch, type Ref } from 'vue'
import { applyFormat, format, parse, toValue } from './format'
import type { InputProps, InputValue, NativeControl } from './types'

interface Emit {
  (event: 'update:modelValue', value: InputValue): void
  (event: 'input', text: string): void
  (event: 'change', text: string): void
}

interface TextState {
  /** What the native control shows. Always equal to it, so a render never writes into typing. */
  text: Ref<string>
  /** A render may come between a composition's step and our listener, and must not undo it. */
  textToRender(element: Ref<NativeControl | undefined>): string
  onInput(event: Event): void
  onChange(): void
  onComposition(event: CompositionEvent): void
  /** Emits the visible text, if the model does not have it yet. */
  flush(): void
  /** Drops the text that the model does not have. */
  reset(): void
  clear(): void
}

/** Keeps the visible text and the model in step, without disturbing the person who types. */
export function useText(props: InputProps, emit: Emit): TextState {
  const modelText = (): string => format(props, props.modelValue)
  const text = shallowRef(modelText())
  let isComposing = false
  let isUnsent = false
  /** The text of the last `change`, until the next edit. A browser may repeat that event on blur. */
  let committed: string | undefined

  const meansModel = (): boolean => toValue(props, text.value) === props.modelValue

  function reset(): void {
    isComposing = isUnsent = false
    committed = undefined
    text.value = modelText()
  }

  watch(modelText, () => {
    // "1.0" and "a " are on their way to "1.01" and "a b", and already mean what the model holds.
    if (!isComposing && !(props.modelModifiers && meansModel())) reset()
  })

  function flush(): void {
    if (!isUnsent) return
    isUnsent = false
    emit('update:modelValue', toValue(props, text.value))
    // A parent may refuse the value, and then the prop does not change.
    void nextTick(() => {
      const stands = props.modelValue === undefined || isUnsent || isComposing || meansModel()
      if (!stands) text.value = modelText()
    })
  }

  function onInput(event: Event): void {
    const element = event.target as NativeControl
    if (!isComposing) applyFormat(props, element, text.value, (event as InputEvent).inputType)
    text.value = element.value
    isUnsent = true
    committed = undefined
    if (isComposing) return
    if (!props.modelModifiers?.lazy) flush()
    emit('input', parse(props, text.value))
  }

  function onChange(): void {
    isComposing = false
    flush()
    if (committed === text.value) return
    emit('change', parse(props, text.value))
    const { trim, number } = props.modelModifiers ?? {}
    if (trim || number) text.value = format(props, toValue(props, text.value))
    committed = text.value
  }

  return {
    text,
    textToRender(element) {
      // Read in any case, so that the render follows it.
      const known = text.value
      // The element is read only then, or mounting it would cause a second render.
      return (isComposing ? element.value?.value : undefined) ?? known
    },
    onInput,
    onChange,
    onComposition(event) {
      isComposing = event.type === 'compositionstart'
      if (!isComposing) onInput(event)
    },
    flush,
    reset,
    clear() {
      text.value = ''
      isUnsent = true
      committed = undefined
      emit('input', '')
      onChange()
    },
  }
}
