import { useFieldGroup, type FieldGroup } from '@mortise/form'
import {
  computed,
  nextTick,
  shallowReactive,
  shallowRef,
  watch,
  type ComputedRef,
  type Ref,
} from 'vue'
import type { Step } from './steps'
import type { WizardInstance } from './types'

export interface Panel {
  fields: FieldGroup
  focus(): void
}

interface Wizard extends WizardInstance {
  index: ComputedRef<number>
  checking: Ref<boolean>
  panels: Map<string, Panel>
  visited: Set<string>
  skipped: Set<string>
  goTo(index: number): Promise<boolean>
}

export function useWizard(
  steps: () => Step[],
  current: Ref<string | undefined>,
  root: Ref<HTMLElement | undefined>,
): Wizard {
  const form = useFieldGroup(root)
  const panels = shallowReactive(new Map<string, Panel>())
  const visited = shallowReactive(new Set<string>())
  const skipped = shallowReactive(new Set<string>())
  const checking = shallowRef(false)

  // Where the current step goes away, the one that takes its place is current.
  const index = computed((previous = 0): number => {
    const found = steps().findIndex(({ name }) => name === current.value)
    return found < 0
      ? Math.max(
          0,
          Math.min(current.value === undefined ? 0 : (previous as number), steps().length - 1),
        )
      : found
  })
  const name = computed((): string | undefined => steps()[index.value]?.name)
  const show = (at: number): void => void (steps()[at] && (current.value = steps()[at].name))

  watch(
    name,
    (shown, before) => {
      if (shown === undefined) return
      visited.add(shown)
      skipped.delete(shown)
      if (before === undefined) return
      current.value = shown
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
      skipped.delete(name.value!)
      show(steps().findIndex((step) => panels.get(step.name)?.fields.invalid))
    },
  )

  /** Going forward checks each step on the way, and stops at one that fails or was never seen. */
  async function goTo(target: number): Promise<boolean> {
    if (checking.value || form.submitting) return false
    const from = name.value
    let at = Math.min(index.value, target)
    checking.value = at < target
    try {
      while (at < target && visited.has(steps()[at]?.name)) {
        const { fields } = panels.get(steps()[at].name)!
        const valid = await fields.check()
        if (name.value !== from) return false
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
      panels.get(step.name)!.fields.reset()
      skipped.add(step.name)
      if (step === steps().at(-1)) root.value?.closest('form')?.requestSubmit()
      else show(index.value + 1)
    },
  }
}
