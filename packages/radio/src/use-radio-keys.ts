import type { FormControl } from '@mortise/utils'
import { useChildren } from '@mortise/utils/internal'
import { computed, type Ref } from 'vue'

interface Member {
  element: Ref<HTMLInputElement | undefined>
  checked: Readonly<Ref<boolean>>
  control: FormControl
}

export interface RadioKeys {
  /** Gives whether Tab stops at this radio. */
  join(radio: Member): Readonly<Ref<boolean>>
  onKeydown(event: KeyboardEvent): void
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }

/**
 * A browser joins radios by their name, and a form would post a name that we made up. So radios
 * that have none get their one tab stop and their arrow keys from here.
 */
export function useRadioKeys(root: Ref<HTMLElement | undefined>): RadioKeys {
  const radios = useChildren<Member>(root)
  const enabled = computed(() => radios.shown.value.filter(({ control }) => !control.disabled))
  // Before mounting, a radio cannot know of those after it, and each is a tab stop.
  const tabStop = computed(
    () => root.value && (enabled.value.find(({ checked }) => checked.value) ?? enabled.value[0]),
  )

  return {
    join(radio) {
      radios.join(radio)
      return computed(() => !tabStop.value || tabStop.value === radio)
    },
    onKeydown(event) {
      const { key, altKey, ctrlKey, metaKey } = event
      const inputs = enabled.value.map(({ element }) => element.value!)
      const at = inputs.indexOf(event.target as HTMLInputElement)
      if (at < 0 || inputs[at].name || !(key in STEPS) || altKey || ctrlKey || metaKey) return
      event.preventDefault()
      const isMirrored = /Left|Right/.test(key) && getComputedStyle(root.value!).direction === 'rtl'
      const next = inputs.at((at + (isMirrored ? -STEPS[key] : STEPS[key])) % inputs.length)!
      next.focus()
      next.click()
    },
  }
}
