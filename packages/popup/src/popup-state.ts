import { hasFocusIn, useRawProps } from '@mortise/utils/internal'
import { computed, shallowRef } from 'vue'
import { controlOf } from './trigger-aria'
import type { PopupEmits, PopupProps, TriggerKind, TriggerProps } from './types'

const TRIGGER_EVENTS = [
  'pointerenter',
  'pointerleave',
  'pointerup',
  'focusin',
  'focusout',
  'click',
  'keydown',
  'contextmenu',
]

export interface PopupOptions {
  /** Reactive. */
  props: Readonly<PopupProps & TriggerProps>
  role: 'tooltip' | 'dialog' | 'menu'
  emit<E extends keyof PopupEmits>(event: E, ...args: PopupEmits[E]): void
  /** For a component that has no `trigger` prop. */
  defaultTrigger?: TriggerKind
  /** It has nothing to show. */
  isEmpty?(): boolean
  /** While true, nothing that the person does closes it. */
  isBusy?(): boolean
}

/** A popup and its trigger. A class, since a table may hold thousands that never open. */
export class PopupState {
  readonly trigger = shallowRef<HTMLElement>()
  readonly panel = shallowRef<HTMLElement>()
  /** From opening until its content may go. Before that it has no component of its own. */
  readonly isMounted = shallowRef(false)
  /** How a press opened it. Absent after a hover or a focus. */
  pressedBy?: 'key' | 'pointer'
  /** Before the app's own listener heard the last click, and perhaps opened it. */
  wasOpenAtClick = false
  isTouched = false
  isReturningFocus = false

  readonly #asked = shallowRef(false)
  readonly #rawProps = useRawProps()
  #timer?: ReturnType<typeof setTimeout>

  readonly isOpen = computed(() => {
    const { visible = this.#asked.value, disabled } = this.options.props
    return !!visible && !disabled && !!this.trigger.value && !this.options.isEmpty?.()
  })

  constructor(
    readonly options: PopupOptions,
    private readonly onTriggerEvent: (event: Event) => void,
  ) {}

  /** `:visible` with no listener leaves the person no say. */
  get isDismissible(): boolean {
    return this.options.props.visible === undefined || 'onUpdate:visible' in this.#rawProps()
  }

  /** A press opens it, so that its trigger is a button that says so. */
  get hasOpener(): boolean {
    const { role } = this.options
    return role === 'menu' || (role === 'dialog' && this.opensBy('click'))
  }

  get control(): HTMLElement | undefined {
    return this.trigger.value && controlOf(this.trigger.value)
  }

  get triggerName(): string | undefined {
    const { control } = this
    const label = (control as HTMLInputElement | undefined)?.labels?.[0] ?? control
    return control?.getAttribute('aria-label') ?? (label?.textContent.trim() || undefined)
  }

  opensBy(kind: TriggerKind): boolean {
    return [this.options.props.trigger ?? this.options.defaultTrigger].flat().includes(kind)
  }

  readonly #beforeClick = (): void => void (this.wasOpenAtClick = this.isOpen.value)

  readonly setTrigger = (element?: HTMLElement): void => {
    const old = this.trigger.value
    // One trigger may report its going after the next has come.
    if (element === old || (!element && old?.isConnected)) return
    for (const type of TRIGGER_EVENTS) {
      old?.removeEventListener(type, this.onTriggerEvent)
      element?.addEventListener(type, this.onTriggerEvent)
    }
    old?.removeEventListener('click', this.#beforeClick, true)
    element?.addEventListener('click', this.#beforeClick, true)
    this.trigger.value = element
    if (!element) this.drop()
  }

  #ask(open: boolean): void {
    this.stay()
    const { visible = this.#asked.value } = this.options.props
    this.#asked.value = open
    if (open !== !!visible) this.options.emit('update:visible', open)
  }

  open(pressedBy?: PopupState['pressedBy']): void {
    if (this.options.props.disabled) return
    this.pressedBy = pressedBy
    this.#ask(true)
  }

  close(): void {
    if (this.options.isBusy?.()) return
    if (this.isDismissible) this.returnFocus()
    this.#ask(false)
  }

  /** Closes it whatever it is doing, since its trigger is gone. */
  drop(): void {
    this.#ask(false)
  }

  returnFocus(): void {
    if (!hasFocusIn(this.panel.value)) return
    this.isReturningFocus = true
    this.control?.focus({ preventScroll: true })
    this.isReturningFocus = false
  }

  /** Calls off what a timer was about to do. */
  stay(): void {
    clearTimeout(this.#timer)
  }

  openSoon(): void {
    const { showAfter } = this.options.props
    this.stay()
    if (this.isOpen.value) return
    if (showAfter) this.#timer = setTimeout(() => this.open(), showAfter)
    else this.open()
  }

  closeSoon(delay = this.options.props.hideAfter): void {
    this.stay()
    if (this.isOpen.value) this.#timer = setTimeout(() => this.#isInUse() || this.close(), delay)
  }

  #isInUse(): boolean {
    const panel = this.panel.value
    return (
      !!panel?.matches(':hover') ||
      !!panel?.querySelector(':focus-visible,[aria-expanded=true],dialog[open]')
    )
  }
}
