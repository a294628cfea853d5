import { colorPicker as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { computed, nextTick, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { formatColor, parseColor } from './color'
import type { ColorPickerProps } from './types'

type Value = string | null

interface ColorState {
  value: ComputedRef<Value>
  text: ComputedRef<string>
  /** Why the text is no colour, if it is none. */
  problem: ComputedRef<string | undefined>
  type(text: string): void
  /** Takes a colour from the panel. */
  pick(value: Value): void
  /** Ends an edit: a readable text gives way to the value, as it will be submitted. */
  commit(): void
  discard(): void
}

export function useColor(
  props: ColorPickerProps,
  model: Ref<Value | undefined>,
  onChange: (value: Value) => void,
): ColorState {
  const t = useTexts('colorPicker', english)
  const value = computed(() => model.value || null)
  /** What was typed, until it gives way to the value. */
  const draft = shallowRef<string>()
  const typed = computed(() => {
    const color = parseColor(draft.value ?? '')
    // To drop its alpha would make another colour of it.
    return color && (props.showAlpha || color.a === 1) ? formatColor(color, props) : null
  })
  const problem = computed(() =>
    draft.value?.trim() && !typed.value
      ? t('unreadable', { example: formatColor(parseColor('#3b5bdb')!, props) })
      : undefined,
  )
  /** The edit under way: the value before it, and the last that it has sent. */
  let edit: { from: Value; to: Value } | undefined
  /** What typing has sent, and the parent has yet to answer. */
  let unanswered: Value[] = []
  /** In the tick of a keystroke. */
  let isTyping = false

  function send(next: Value): void {
    edit = { from: edit ? edit.from : value.value, to: next }
    if (draft.value !== undefined && next !== (unanswered.length ? unanswered.at(-1) : value.value))
      unanswered.push(next)
    model.value = next
  }

  function dropDraft(): void {
    draft.value = undefined
    unanswered = []
  }

  // A parent may store something else for half-typed text, or answer late. Only a value that
  // answers no keystroke is news, and takes the place of the text.
  watch(value, (now) => {
    if (unanswered.length)
      unanswered.splice(0, isTyping ? Infinity : unanswered.indexOf(now) + 1 || 1)
    else if (draft.value !== undefined && now !== typed.value) {
      dropDraft()
      edit = undefined
    }
  })

  // Other props may make a colour of the text, or take that away.
  watch(typed, (now) => draft.value !== undefined && now !== edit?.to && send(now), {
    flush: 'post',
  })

  return {
    value,
    text: computed(() => draft.value ?? value.value ?? ''),
    problem,
    type(text) {
      draft.value = text
      isTyping = true
      send(typed.value)
      void nextTick(() => (isTyping = false))
    },
    pick(next) {
      dropDraft()
      send(next)
    },
    async commit() {
      const text = draft.value
      if (edit && edit.to !== edit.from) onChange(edit.to)
      edit = undefined
      // The parent's answer to the last keystroke may still be on its way.
      await nextTick()
      if (draft.value !== text) return
      if (problem.value) unanswered = []
      else dropDraft()
    },
    discard() {
      // An app may clear the messages at each keystroke, and does not mean the text by that.
      if (isTyping) return
      dropDraft()
      edit = undefined
    },
  }
}
