import { nextTick, shallowRef, triggerRef } from 'vue'
import { rewrite } from './caret'
import type { InputProps, InputValue } from './types'

export type Native = HTMLInputElement | HTMLTextAreaElement

export interface InputEmit {
  (event: 'update:modelValue', value: InputValue): void
  (event: 'input', text: string): void
  (event: 'change', text: string): void
}

/** Keeps the visible text and the model in step, without disturbing the person who types. */
export class TextState {
  /** What the native control shows. Always equal to it, so a render never writes into typing. */
  #text = ''
  /** The model as text, when it was last read. */
  #modelText?: string
  #composing = false
  #unsent = false
  readonly #edits = shallowRef()

  constructor(
    private readonly props: InputProps,
    private readonly emit: InputEmit,
  ) {}

  /** The text to render. Called by the render, which is also when a new model is noticed. */
  read(): string {
    void this.#edits.value
    const modelText = this.#format(this.props.modelValue)
    if (modelText !== this.#modelText) this.#follow(modelText)
    return this.#text
  }

  #follow(modelText: string): void {
    const { modelValue, modelModifiers } = this.props
    const first = this.#modelText === undefined
    this.#modelText = modelText
    // "1.0" and "a " are on their way to "1.01" and "a b", and already mean what the model holds.
    if (this.#composing || (!first && modelModifiers && this.#value === modelValue)) return
    this.#text = modelText
    this.#unsent = false
  }

  #show(text: string): void {
    if (text !== this.#text) triggerRef(this.#edits)
    this.#text = text
  }

  #format(value: InputValue | undefined): string {
    const plain = `${value ?? ''}`
    return plain && this.props.formatter ? this.props.formatter(plain) : plain
  }

  #parse(shown: string): string {
    return this.props.parser?.(shown) ?? shown
  }

  get #value(): InputValue {
    const { trim, number } = this.props.modelModifiers ?? {}
    const parsed = this.#parse(this.#text)
    const value = trim ? parsed.trim() : parsed
    if (!number) return value
    const amount = parseFloat(value)
    return value.trim() ? (Number.isNaN(amount) ? value : amount) : null
  }

  /** Emits the visible text, if the model does not have it yet. */
  flush(): void {
    if (!this.#unsent) return
    this.#unsent = false
    this.emit('update:modelValue', this.#value)
    // A parent may refuse the value, and then the prop does not change.
    void nextTick(() => {
      const { modelValue } = this.props
      const stands =
        modelValue === undefined || this.#unsent || this.#composing || this.#value === modelValue
      if (!stands) this.#show(this.#format(modelValue))
    })
  }

  #applyFormat(element: Native, inputType: string | undefined): void {
    const { parser } = this.props
    const caret = element.selectionEnd
    const formatted = this.#format(this.#parse(element.value))
    rewrite(element, formatted, (start) => (parser ? parser(start) : this.#format(start)).length)
    // Delete in front of a separator changes nothing, so it steps over it.
    if (inputType === 'deleteContentForward' && formatted === this.#text && caret !== null) {
      element.setSelectionRange(caret + 1, caret + 1)
    }
  }

  #commit(): void {
    this.#composing = false
    this.flush()
    this.emit('change', this.#parse(this.#text))
    const { trim, number } = this.props.modelModifiers ?? {}
    if (trim || number) this.#show(this.#format(this.#value))
  }

  /** For the native `input`, `change`, `compositionstart` and `compositionend`. */
  handle({ type, target, inputType }: Event & Partial<InputEvent>): void {
    if (type === 'change') return this.#commit()
    if (type !== 'input') this.#composing = type === 'compositionstart'
    if (type === 'compositionstart') return

    const element = target as Native
    if (!this.#composing && this.props.formatter) this.#applyFormat(element, inputType)
    this.#show(element.value)
    this.#unsent = true
    if (this.#composing) return
    if (!this.props.modelModifiers?.lazy) this.flush()
    this.emit('input', this.#parse(this.#text))
  }

  clear(): void {
    this.#show('')
    this.#unsent = true
    this.emit('input', '')
    this.#commit()
  }
}
