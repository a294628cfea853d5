import { computed, nextTick, shallowRef, watch, type ComputedRef } from 'vue'
import {
  entriesOf,
  entryOf,
  inCenturyOf,
  problemOf,
  typedEntry,
  valueOf,
  type Entry,
  type Problem,
} from './entries'
import type { Rules } from './rules'
import type { PickerEmit, PickerValue } from './types'
import { DATE, startOf, type Wall } from './wall'

export interface Entries {
  value: ComputedRef<PickerValue | undefined>
  entries: ComputedRef<Entry[]>
  problem: ComputedRef<Problem | undefined>
  type(text: string, end: number): void
  /** An end that is left out stays as it is. */
  pick(walls: (Wall | undefined)[]): void
  clear(): void
  /** Ends an edit: a readable text gives way to the value, as it will be submitted. */
  commit(): void
  discard(): void
}

export function useEntries(rules: Rules, emit: PickerEmit): Entries {
  const { props } = rules
  /** The value where the parent binds none. */
  const own = shallowRef<PickerValue>()
  const value = computed(() => (props.modelValue === undefined ? own.value : props.modelValue))
  watch(
    () => props.modelValue,
    () => (own.value = undefined),
    { flush: 'sync' },
  )
  const stored = computed(() => entriesOf(rules, value.value))
  /** What was entered, until it gives way to the value. */
  const draft = shallowRef<Entry[]>()
  const entries = computed(() => draft.value ?? stored.value)
  const problem = computed(() => problemOf(rules, entries.value))

  /** The same for equal values, in whatever form a parent hands them back. */
  const keyOf = (list: Entry[]): string => list.map(({ wall, text }) => wall ?? text).join()
  let committed = keyOf(stored.value)
  let sent: { value: PickerValue; key: string } | undefined
  /** What this edit has sent, and the parent has yet to answer. */
  let unanswered: string[] = []
  /** In the tick of an edit. */
  let isEditing = false
  let day: Wall | undefined
  /** What stood there before the typing began. */
  let atStart: Entry[] = []

  function send(): void {
    const made = problem.value ? null : valueOf(rules, entries.value, day)
    const key = keyOf(entriesOf(rules, made))
    sent = { value: made ?? props.valueOnClear ?? null, key }
    if (key === (unanswered.at(-1) ?? keyOf(stored.value))) return
    unanswered.push(key)
    if (props.modelValue === undefined) own.value = sent.value
    emit('update:modelValue', sent.value)
  }

  function edit(next: Entry[]): void {
    const whole = rules.readWhole(stored.value[0].given)
    if (whole !== undefined) day = startOf(whole, DATE)
    draft.value = next
    isEditing = true
    send()
    void nextTick(() => (isEditing = false))
  }

  function dropDraft(): void {
    draft.value = undefined
    unanswered = []
  }

  async function settle(): Promise<void> {
    const entered = draft.value
    // The parent's answer may still be on its way.
    await nextTick()
    if (draft.value !== entered) return
    if (problem.value) unanswered = []
    else dropDraft()
  }

  function commit(): void {
    if (sent && sent.key !== committed) {
      committed = sent.key
      emit('change', sent.value)
    }
    if (draft.value) void settle()
  }

  // A parent may store something else for half-typed text, or answer late. Only a value that
  // answers no edit is news, and takes the place of the text.
  watch(
    () => keyOf(stored.value),
    (key) => {
      if (unanswered.length) {
        unanswered.splice(0, isEditing ? Infinity : unanswered.indexOf(key) + 1 || 1)
      } else if (key !== sent?.key) {
        dropDraft()
        committed = key
        sent = undefined
      }
    },
  )

  // The same text means another day in another language, so it is written anew.
  watch(
    () => draft.value && rules.pattern + rules.ends,
    (now, before) => {
      if (!now || !before) return
      if (draft.value!.length !== rules.ends.length) return dropDraft()
      edit(
        draft.value!.map((entry, end) =>
          entry.wall === undefined
            ? typedEntry(rules, entry.text, end)
            : { ...entry, text: rules.show(entry.wall) },
        ),
      )
    },
  )

  // New limits may make a value of the text, or take that away.
  watch(
    () => draft.value && !problem.value,
    (now, before) => now === undefined || before === undefined || isEditing || send(),
  )

  return {
    value,
    entries,
    problem,
    type(text, end) {
      if (!draft.value) atStart = stored.value
      const entry = inCenturyOf(atStart[end], typedEntry(rules, text, end))
      edit(entries.value.with(end, entry))
    },
    pick(walls) {
      edit(
        entries.value.map((old, end) =>
          walls[end] === undefined ? old : entryOf(rules, walls[end]),
        ),
      )
      void settle()
    },
    clear() {
      edit(entriesOf(rules, null))
      commit()
      emit('clear')
    },
    commit,
    discard() {
      // An app may clear the messages at each keystroke, and does not mean the text by that.
      if (isEditing) return
      dropDraft()
      committed = keyOf(stored.value)
      sent = undefined
    },
  }
}
