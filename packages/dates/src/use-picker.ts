import { dates as english } from '@mortise/locale/texts'
import { useFormControl, useTexts, type FormControl } from '@mortise/utils'
import { focusFirst, hasFocusIn, useConfig } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, useId, watch, type ComputedRef, type Ref } from 'vue'
import { Rules, type Setting } from './rules'
import type { PickerEmit, PickerInstance, SharedProps } from './types'
import { useEntries, type Entries } from './use-entries'

export interface Picker extends Entries {
  id: string
  rules: Rules
  control: FormControl
  emit: PickerEmit
  t(key: keyof typeof english, params?: Record<string, string>): string
  box: Ref<HTMLElement | undefined>
  panel: Ref<HTMLElement | undefined>
  isOpen: Ref<boolean>
  /** Why what shows is no value, in words. */
  message: ComputedRef<string | undefined>
  /** Focus has left a problem behind, or a submit has met it. */
  isRevealed: Ref<boolean>
  inputs(): HTMLInputElement[]
  /** `opener` gets focus back from the panel. */
  open(opener?: HTMLElement): void
  /** Opens the panel, and moves focus into it. */
  enter(opener: HTMLElement): void
  close(): void
  exposed: PickerInstance
}

export function usePicker(props: SharedProps, emit: PickerEmit, setting: Setting): Picker {
  const rules = new Rules(props, setting, useConfig())
  if (process.env.NODE_ENV !== 'production' && /yyyy/.test(`${props.valueFormat}${props.format}`))
    console.warn('[Mortise] In a date format, write YYYY for the year and DD for the day.')
  const t = useTexts('dates', english)
  const state = useEntries(rules, emit)
  const [box, panel] = [shallowRef<HTMLElement>(), shallowRef<HTMLElement>()]
  const [isOpen, isRevealed] = [shallowRef(false), shallowRef(false)]
  const inputs = (): HTMLInputElement[] => [...(box.value?.querySelectorAll('input') ?? [])]
  let returnTo: HTMLElement | undefined

  const control: FormControl = useFormControl(props, {
    get group() {
      return rules.isRange
    },
    problem: () => message.value,
    reset: state.discard,
    flush() {
      state.commit()
      isRevealed.value = !!message.value
    },
  })
  const isLocked = (): boolean => !!props.readonly || control.disabled

  const message = computed(() => {
    const problem = state.problem.value
    // Nobody could mend a stored value in a locked field.
    const isStuck = isLocked() && state.entries.value.some(({ given }) => given !== undefined)
    return problem && !isStuck ? t(problem.key, problem.params) : undefined
  })

  function open(opener: HTMLElement = inputs()[0]): void {
    // A disabled fieldset disables the inputs, and nothing of ours tells of it.
    if (isLocked() || opener.matches(':disabled')) return
    returnTo = opener
    if (!isOpen.value) emit('visibleChange', (isOpen.value = true))
  }

  function close(): void {
    if (!isOpen.value) return
    if (hasFocusIn(panel.value)) returnTo?.focus({ preventScroll: true })
    emit('visibleChange', (isOpen.value = false))
    state.commit()
  }

  watch(isLocked, close)

  return {
    ...state,
    id: useId(),
    rules,
    control,
    emit,
    t,
    box,
    panel,
    isOpen,
    message,
    isRevealed,
    inputs,
    open,
    async enter(opener) {
      open(opener)
      await nextTick()
      const stops = panel.value?.querySelectorAll<HTMLElement>('[tabindex="0"]') ?? []
      focusFirst([...stops], { preventScroll: true })
    },
    close,
    exposed: {
      focus: () => inputs()[0].focus(),
      blur: () => (close(), box.value!.querySelector<HTMLElement>(':focus')?.blur()),
      handleOpen: () => open(),
      handleClose: close,
    },
  }
}
