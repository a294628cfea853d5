import { blockNativeForm } from '@mortise/utils/internal'
import { watch } from 'vue'
import type { Picker } from './use-picker'

/** Blocks the submit of a native form, with or without `novalidate`. An `MtForm` asks by itself. */
export function useNativeForm(picker: Picker): void {
  const { message, problem, isRevealed, control, box } = picker

  watch(
    () => message.value && box.value && problem.value,
    (found, _, onCleanup) => {
      if (!found) return void (isRevealed.value = false)
      onCleanup(
        blockNativeForm(picker.inputs()[found.end], {
          message: message.value!,
          inField: () => control.inField,
          reveal: () => (isRevealed.value = true),
          discard: picker.discard,
        }),
      )
    },
    { flush: 'post' },
  )
}
