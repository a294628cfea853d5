import { inputNumber as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { useConfig } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, watch, type ComputedRef } from 'vue'
import { add, round } from './decimal'
import { formatNumber, notationOf, parseNumber, type Notation } from './notation'
import type { InputNumberProps } from './types'

interface Emit {
  (event: 'update:modelValue', value: number | null): void
  (event: 'change', value: number | null, previous: number | null): void
}

interface NumberState {
  notation: ComputedRef<Notation>
  value: ComputedRef<number | null>
  text: ComputedRef<string>
  /** Why the text is no value, if it is none. */
  problem: ComputedRef<string | undefined>
  type(text: string): void
  /** Ends an edit: a readable text gives way to the number, as it will be submitted. */
  commit(): void
  set(value: number): void
  stepBy(times: number): void
  discard(): void
}

export function useNumber(props: InputNumberProps, emit: Emit): NumberState {
  const config = useConfig()
  const t = useTexts('inputNumber', english)
  const notation = computed(() => notationOf(props.locale ?? config.locale?.name ?? 'en'))
  const format = (number: number): string => formatNumber(number, notation.value, props.precision)

  /** What was typed, and in which notation, until it gives way to the number. */
  const draft = shallowRef<{ text: string; notation: Notation }>()
  /** The value where the parent binds none. */
  const own = shallowRef<number | null>(null)
  const value = computed(() => {
    const given: unknown = props.modelValue === undefined ? own.value : props.modelValue
    const number = typeof given === 'string' && given.trim() ? Number(given) : given
    return Number.isFinite(number) ? (number as number) : null
  })
  let committed = value.value

  const reading = computed((): { number: number | null; problem?: string } => {
    const { min = -Infinity, max = Infinity, prepend, append, precision } = props
    let text = draft.value?.text.trim()
    if (!text) return { number: null }
    // A pasted amount may bring its unit along.
    if (prepend && text.startsWith(prepend)) text = text.slice(prepend.length)
    if (append && text.endsWith(append)) text = text.slice(0, -append.length)

    const parsed = parseNumber(text, draft.value!.notation)
    if (parsed === undefined) {
      return {
        number: null,
        problem: t('unreadable', { example: format(precision === 0 ? 1234 : 1234.5) }),
      }
    }
    const number = round(parsed, precision)
    if (number < min) return { number: null, problem: t('min', { min: format(min) }) }
    if (number > max) return { number: null, problem: t('max', { max: format(max) }) }
    return { number }
  })

  function update(number: number | null): void {
    own.value = number
    if (number !== props.modelValue) emit('update:modelValue', number)
  }

  function finish(number: number | null): void {
    if (number !== committed) emit('change', number, committed)
    committed = number
  }

  function set(number: number): void {
    const { min = -Infinity, max = Infinity } = props
    const next = Math.min(max, Math.max(min, round(number, props.precision)))
    draft.value = undefined
    update(next)
    finish(next)
  }

  watch(
    () => props.modelValue,
    (given) => {
      if (given === undefined) own.value = null
      if (draft.value && value.value === reading.value.number) return
      draft.value = undefined
      committed = value.value
    },
  )

  return {
    notation,
    value,
    text: computed(() => draft.value?.text ?? (value.value === null ? '' : format(value.value))),
    problem: computed(() => reading.value.problem),
    type(text) {
      draft.value = { text, notation: notation.value }
      update(reading.value.number)
    },
    async commit() {
      const typed = draft.value
      if (!typed) return
      finish(reading.value.number)
      // The parent's answer to the last keystroke may still be on its way.
      await nextTick()
      if (draft.value === typed && !reading.value.problem) draft.value = undefined
    },
    set,
    stepBy(times) {
      const typed = draft.value?.text.trim()
      const from = typed
        ? (reading.value.number ?? parseNumber(typed, draft.value!.notation))
        : value.value
      // Unreadable text stays for the person to mend.
      if (from === undefined) return
      const step = Math.max(Math.abs(props.step ?? 1), Number(`1e-${props.precision}`) || 0)
      set(add(from ?? 0, step, times))
    },
    discard: () => (draft.value = undefined),
  }
}
