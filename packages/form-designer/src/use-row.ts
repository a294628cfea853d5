import type { ConfigItem } from '@mortise/schema-form'
import { computed, type Component, type ComputedRef } from 'vue'
import { listsOf, partsKeyOf, type Address } from './tree'
import { useDesigner } from './use-designer'

export interface RowProps {
  item: ConfigItem
  list: Address
  index: number
  /** The row's own component, to draw the items inside it. */
  self: Component
}

interface Row {
  address: ComputedRef<Address>
  isSelected: ComputedRef<boolean>
  inside: ComputedRef<{ list: Address; items: ConfigItem[]; title?: string }[]>
}

export function useRow(props: RowProps): Row {
  const { selected } = useDesigner()
  const address = computed(() => `${props.list}.${props.index}`)
  return {
    address,
    isSelected: computed(() => selected.value === address.value),
    inside: computed(() => {
      const { item } = props
      const key = partsKeyOf(item)
      return listsOf(item, address.value).map((list, at) => {
        const part = key ? item[key]![at] : item
        return { list, items: part.formItemList!, title: key && (part.label as string | undefined) }
      })
    }),
  }
}
