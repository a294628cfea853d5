import { input as english } from '@mortise/locale/texts'
import { useFormControl } from '@mortise/utils'
import {
  CloseGlyph,
  controlAttrs,
  EyeGlyph,
  EyeOffGlyph,
  fieldKey,
  present,
  rootAttrs,
  statusGlyph,
  textOf,
  useConfig,
  vCssVars,
} from '@mortise/utils/internal'
import {
  defineComponent,
  h,
  provide,
  shallowRef,
  withDirectives,
  type Component,
  type ComponentInternalInstance,
  type Ref,
  type VNode,
} from 'vue'
import { TextState, type InputEmit, type Native } from './text-state'
import type { InputProps } from './types'

/** A control attached to the input, such as a country prefix, is not the one that the label names. */
const Addon = /* @__PURE__ */ defineComponent((_, { slots }) => {
  provide(fieldKey, null)
  return () => slots.default!()
})

/** Keyed, so that the control keeps its element, and focus, as the parts around it come and go. */
const part = (tag: string, name: string, children: unknown, attrs?: object): VNode =>
  h(tag, { key: name, class: `mt-input__${name}`, ...attrs }, children as VNode[])

const icon = (component: Component | undefined): VNode | undefined =>
  component && h(component, { 'aria-hidden': 'true' })

/** A press on the box, an icon or one of its own buttons leaves focus in the text. */
function onMousedown(event: MouseEvent): void {
  const box = event.currentTarget as HTMLElement
  const other = (event.target as Element).closest(
    ':is(input,textarea,select,a,button,[tabindex]):not(.mt-input__action)',
  )
  if (box.contains(other)) return
  event.preventDefault()
  controlIn(box)!.focus()
}

const controlIn = (parent: Element | null): Native | null | undefined =>
  parent?.querySelector<Native>(':scope > .mt-input__control, :scope > * > .mt-input__control')

/**
 * Draws an input. A template would keep a placeholder for each part that is left out, and a form
 * may hold thousands of inputs that have none of them.
 */
export class InputView {
  readonly state: TextState
  readonly #control
  readonly #config = useConfig()
  #revealed?: Ref<boolean>
  readonly #onText = (event: Event): void => this.state.handle(event)

  constructor(
    /** Raw: a change of any prop renders the component anyway, so none needs tracking. */
    private readonly props: InputProps,
    private readonly instance: ComponentInternalInstance,
  ) {
    this.state = new TextState(props, instance.emit as InputEmit)
    this.#control = useFormControl(props, this.state)
  }

  get native(): Native | null | undefined {
    return controlIn(this.instance.vnode.el as Element | null)
  }

  clear(): void {
    this.state.clear()
    this.instance.emit('clear')
  }

  #action(key: string, label: keyof typeof english, glyph: Component, onClick: () => void): VNode {
    const name = textOf(this.#config.locale, 'input', english, label)
    return part('button', 'action', h(glyph), { key, type: 'button', 'aria-label': name, onClick })
  }

  #renderControl(text: string, disabled: boolean): VNode {
    const { props, instance } = this
    const onText = this.#onText
    const { type, autosize, showPassword } = props
    const { minRows = props.rows, maxRows } = typeof autosize === 'object' ? autosize : {}
    const own: Record<string, unknown> = {
      key: 'control',
      class: 'mt-input__control',
      onInput: onText,
      onChange: onText,
      onCompositionstart: onText,
      onCompositionend: onText,
    }
    if (type === 'textarea') own.rows = minRows
    else own.type = showPassword ? (this.#revealed!.value ? 'text' : 'password') : type
    // Spell checking may send a revealed password to a server.
    if (showPassword) own.spellcheck = false
    if (disabled) own.disabled = true
    if (props.readonly) own.readonly = true
    if (props.maxlength !== undefined) own.maxlength = props.maxlength
    if (autosize) own['data-autosize'] = ''
    const heard = instance.vnode.props ?? {}
    if (heard.onFocus || heard.onFocusOnce)
      own.onFocus = (event: Event) => instance.emit('focus', event)
    if (heard.onBlur || heard.onBlurOnce)
      own.onBlur = (event: Event) => instance.emit('blur', event)
    own.value = text

    const node = h(
      type === 'textarea' ? type : 'input',
      controlAttrs(instance.attrs, this.#control.attrs, own),
    )
    const bounds = { '--mt-input-min-rows': minRows, '--mt-input-max-rows': maxRows }
    return autosize ? withDirectives(node, [[vCssVars, bounds]]) : node
  }

  render(): VNode {
    const { props } = this
    const control = this.#control
    const { prefixIcon, suffixIcon, maxlength } = props
    const { prefix, suffix, prepend, append } = this.instance.slots
    const { status, disabled } = control
    const text = this.state.read()
    const revealed = props.showPassword && (this.#revealed ??= shallowRef(false))

    const inBox = present([
      (prefixIcon || prefix) && part('span', 'prefix', [icon(prefixIcon), prefix?.()]),
      this.#renderControl(text, disabled),
      props.clearable &&
        text &&
        !props.readonly &&
        !disabled &&
        this.#action('clear', 'clear', CloseGlyph, () => (this.clear(), this.native!.focus())),
      revealed &&
        !disabled &&
        this.#action(
          'reveal',
          revealed.value ? 'hidePassword' : 'showPassword',
          revealed.value ? EyeOffGlyph : EyeGlyph,
          () => (revealed.value = !revealed.value),
        ),
      props.showWordLimit &&
        maxlength !== undefined &&
        part('span', 'count', `${text.replaceAll('\r\n', '\n').length} / ${maxlength}`, {
          dir: 'ltr',
        }),
      (suffixIcon || suffix) && part('span', 'suffix', [suffix?.(), icon(suffixIcon)]),
      status &&
        control.statusIcon &&
        h(statusGlyph(status), {
          key: 'status',
          class: 'mt-input__status',
          'data-tone': status === 'success' ? status : undefined,
        }),
    ])
    const tone = status === 'error' ? 'danger' : status === 'warning' ? status : 'primary'
    const parts = [
      prepend &&
        part(
          'div',
          'prepend',
          h(Addon, () => prepend()),
        ),
      part(
        'div',
        'box',
        inBox,
        inBox[1] ? { 'data-tone': tone, onMousedown } : { 'data-tone': tone },
      ),
      append &&
        part(
          'div',
          'append',
          h(Addon, () => append()),
        ),
    ]
    const own = {
      class: 'mt-input',
      'data-size': control.size,
      'data-disabled': disabled || undefined,
    }
    return h('div', rootAttrs(this.instance.attrs, own), present(parts))
  }
}
