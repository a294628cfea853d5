import type { ConfigItem } from '@mortise/schema-form'
import { computed, type ComputedRef } from 'vue'
import { holdsValue } from './tree'
import { useDesigner } from './use-designer'

/** The fields that the selected item can refer to: not itself, its insides or another list's rows. */
export function useOtherFields(): ComputedRef<
  { value: string; label: string; item: ConfigItem }[]
> {
  const { entries, selected, nameOf } = useDesigner()
  return computed(() => {
    const own = entries.value.find(({ address }) => address === selected.value)?.path ?? ''
    return entries.value
      .filter(
        ({ item, address }) => holdsValue(item) && !`${address}.`.startsWith(`${selected.value}.`),
      )
      .filter(({ path }) => own.startsWith(path.slice(0, path.lastIndexOf('*') + 1)))
      .map(({ item, path }) => ({ value: path, label: nameOf(item), item }))
  })
}
