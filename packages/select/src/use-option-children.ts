import { useChildren } from '@mortise/utils/internal'
import { computed, provide, type ComputedRef, type Ref } from 'vue'
import { groupKey, optionsKey, type OptionChild } from './context'
import type { ChildChoice } from './items'
import type { SelectOption } from './types'

/** The `MtOption`s that are mounted in the container, in the form that `options` takes. */
export function useOptionChildren(
  container: Ref<HTMLElement | undefined>,
): ComputedRef<SelectOption[]> {
  const children = useChildren<OptionChild>(container)
  provide(optionsKey, children)
  provide(groupKey, null)

  return computed(() => {
    const shown = new Set(children.shown.value)
    const options: SelectOption[] = []
    const groups = new Map<object, ChildChoice[]>()
    for (const child of children.all.value) {
      const { props, label, draw, attrs, group } = child
      const choice: ChildChoice = {
        value: props.value,
        label: label.value,
        disabled: props.disabled,
        draw: draw.value,
        attrs: attrs.value,
        hidden: !shown.has(child),
      }
      if (!group) options.push(choice)
      else if (!groups.get(group)?.push(choice)) {
        groups.set(group, [choice])
        options.push({ label: group.label, disabled: group.disabled, options: groups.get(group)! })
      }
    }
    return options
  })
}
