import { inputNumber as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { useConfig } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, watch, type ComputedRef } from 'vue'
import { add } from './decimal'
import { formatNumber, notationOf, type Notation } from './notation'
import { fit, read } from './reading'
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

  /** What was typed, until it gives way to the number. */
  const draft = shallowRef<string>()
  /** The value where the parent binds none. */
  const own = shallowRef<number | null>(null)
  const value = computed(() => {
    const given: unknown = props.modelValue === undefined ? own.value : props.modelValue
    const number = typeof given === 'string' && given.trim() ? Number(given) : given
    return Number.isFinite(number) ? (number as number) : null
  })
  const reading = computed(() => read(draft.value ?? '', notation.value, props))
  let committed = value.value
  /** What this edit has sent, and the parent has yet to answer. */
  let unanswered: (number | null)[] = []
  /** In the tick of a keystroke. */
  let isTyping = false

  const problem = computed(() => {
    const { min, max, precision } = props
    const kind = reading.value.problem
    if (kind === 'min') return t(kind, { min: format(min!) })
    if (kind === 'max') return t(kind, { max: format(max!) })
    return kind && t(kind, { example: format(precision === 0 ? 1234 : 1234.5) })
  })

  function send(number: number | null): void {
    own.value = number
    if (number === props.modelValue && unanswered.every((each) => each === number)) return
    if (draft.value !== undefined) unanswered.push(number)
    emit('update:modelValue', number)
  }

  function finish(number: number | null): void {
    if (number !== committed) emit('change', number, committed)
    committed = number
  }

  function dropDraft(): void {
    draft.value = undefined
    unanswered = []
  }

  function set(number: number): void {
    const next = fit(number, props)
    dropDraft()
    send(next)
    finish(next)
  }

  // A parent may store something else for half-typed text, such as 0 for "-", or answer late.
  // Only a value that answers no edit is news, and takes the place of the text.
  watch(
    () => props.modelValue,
    (given) => {
      if (given === undefined) own.value = null
      if (unanswered.length) {
        unanswered.splice(0, isTyping ? Infinity : unanswered.indexOf(value.value) + 1 || 1)
      } else if (draft.value === undefined || value.value !== reading.value.value) {
        dropDraft()
        committed = value.value
      }
    },
  )

  // The same text means another number in another language, so it is written anew.
  watch(notation, (now, before) => {
    const { typed } = read(draft.value ?? '', before, props)
    if (typed !== undefined) draft.value = formatNumber(typed, now)
  })

  // New bounds, or a new language, may make a value of the text, or take that away.
  let sentForDraft: number | null = null
  function sendDraft(): void {
    send((sentForDraft = reading.value.value))
  }
  watch(reading, (now) => draft.value !== undefined && now.value !== sentForDraft && sendDraft(), {
    flush: 'post',
  })

  return {
    notation,
    value,
    text: computed(() => draft.value ?? (value.value === null ? '' : format(value.value))),
    problem,
    type(text) {
      draft.value = text
      isTyping = true
      sendDraft()
      void nextTick(() => (isTyping = false))
    },
    async commit() {
      const typed = draft.value
      if (typed === undefined) return
      finish(reading.value.value)
      // The parent's answer to the last keystroke may still be on its way.
      await nextTick()
      if (draft.value !== typed) return
      if (problem.value) unanswered = []
      else dropDraft()
    },
    set,
    stepBy(times) {
      const { value: inRange, typed } = reading.value
      const from = draft.value?.trim() ? (inRange ?? typed) : value.value
      // Unreadable text stays for the person to mend.
      if (from === undefined) return
      const step = Math.max(Math.abs(props.step ?? 1), Number(`1e-${props.precision}`) || 0)
      set(add(from ?? 0, step, times))
    },
    // An app may clear the messages at each keystroke, and does not mean the text by that.
    discard: () => isTyping || dropDraft(),
  }
}
