import { useFieldGroup, type FieldGroup } from '@mortise/form'
import { nextTick, shallowReactive, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Step } from './steps'
import type { WizardInstance } from './types'
import { useCurrentStep } from './use-current-step'

export interface Panel {
  fields: FieldGroup
  focus(): void
}

interface Wizard extends WizardInstance {
  index: ComputedRef<number>
  checking: Ref<boolean>
  panels: Map<symbol, Panel>
  visited: Set<symbol>
  skipped: Set<symbol>
  goTo(index: number): Promise<boolean>
}

export function useWizard(
  steps: () => Step[],
  current: Ref<string | undefined>,
  root: Ref<HTMLElement | undefined>,
): Wizard {
  const form = useFieldGroup(root)
  const panels = shallowReactive(new Map<symbol, Panel>())
  const visited = shallowReactive(new Set<symbol>())
  const skipped = shallowReactive(new Set<symbol>())
  const checking = shallowRef(false)

  const { index, id, show } = useCurrentStep(steps, current)

  watch(
    id,
    (shown, before) => {
      if (shown === undefined) return
      visited.add(shown)
      skipped.delete(shown)
      if (before === undefined) return
      void nextTick(() => {
        const panel = panels.get(shown)
        if (panel?.fields.invalid) panel.fields.focusInvalid()
        else panel?.focus()
      })
    },
    { immediate: true },
  )

  // A failed submit, or the errors that its handler set, lead back to the first step that has any.
  watch(
    () => form.submitting,
    (submitting) => {
      if (submitting) return
      // A last step that was skipped is still the current one, and gets its fields back.
      skipped.delete(id.value!)
      show(steps().findIndex((step) => panels.get(step.id)?.fields.invalid))
    },
  )

  /** Going forward checks each step on the way, and stops at one that fails or was never seen. */
  async function goTo(target: number): Promise<boolean> {
    if (checking.value || form.submitting) return false
    const from = id.value
    let at = Math.min(index.value, target)
    checking.value = at < target
    try {
      while (at < target && visited.has(steps()[at]?.id)) {
        const { fields } = panels.get(steps()[at].id)!
        const valid = await fields.check()
        if (id.value !== from) return false
        if (!valid) {
          if (at === index.value) void nextTick(fields.focusInvalid)
          break
        }
        at++
      }
    } finally {
      checking.value = false
    }
    show(at)
    return at === target
  }

  return {
    index,
    checking,
    panels,
    visited,
    skipped,
    goTo,
    next: () => goTo(index.value + 1),
    back: () => form.submitting || show(index.value - 1),
    skip() {
      const step = steps()[index.value]
      if (!step?.optional || form.submitting) return
      panels.get(step.id)!.fields.reset()
      skipped.add(step.id)
      if (step === steps().at(-1)) root.value?.closest('form')?.requestSubmit()
      else show(index.value + 1)
    },
  }
}
