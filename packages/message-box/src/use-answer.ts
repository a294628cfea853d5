import { confirm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { useAttempt } from '@mortise/utils/internal'
import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { MessageBoxAction, MessageBoxState } from './types'

export interface Answer {
  /** Why the prompt's text was refused. */
  inputError: Ref<string | undefined>
  /** Says that the app's work on the answer has failed. */
  failure: ComputedRef<string | undefined>
  isBusy: ComputedRef<boolean>
  answer(action: MessageBoxAction): Promise<void>
}

/** The way from a press to the end of the box: the input's check, the app's work, `beforeClose`. */
export function useAnswer(state: MessageBoxState, end: (action: MessageBoxAction) => void): Answer {
  const t = useTexts('confirm', english)
  const { isPending, hasFailed, attempt } = useAttempt()
  const inputError = shallowRef<string>()
  const isBusy = computed(() => isPending.value || state.confirmButtonLoading)

  async function problemOf(text: string): Promise<string | undefined> {
    const refusal = state.inputErrorMessage || t('invalid')
    // Unlike `test`, `search` keeps no position in a global pattern.
    if (state.inputPattern && text.search(state.inputPattern) < 0) return refusal
    const verdict = await state.inputValidator?.(text)
    return verdict === false ? refusal : (typeof verdict === 'string' && verdict) || undefined
  }

  // As in a form: it first complains on a submit, and from then on follows each edit.
  let wasRefused = false
  watch(
    () => state.inputValue,
    async (text) => {
      if (!wasRefused) return
      const problem = await problemOf(text)
      if (text === state.inputValue) inputError.value = problem
    },
  )

  function finish(action: MessageBoxAction): unknown {
    const done = (): void => end(action)
    return state.beforeClose ? state.beforeClose(action, state, done) : done()
  }

  async function confirm(): Promise<void> {
    if (state.showInput) inputError.value = await problemOf(state.inputValue)
    wasRefused ||= !!inputError.value
    if (inputError.value) return
    await state.onConfirm?.(state.inputValue)
    await finish('confirm')
  }

  return {
    inputError,
    isBusy,
    failure: computed(() => (hasFailed.value ? t('failed') : undefined)),
    async answer(action) {
      // Work that is under way cannot be called off, so the box does not offer to.
      if (isBusy.value) return
      if (action !== 'confirm') await finish(action)
      else if (!(await attempt(confirm))) state.confirmButtonLoading = false
    },
  }
}
