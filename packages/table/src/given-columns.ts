import { h, type Slots, type VNode } from 'vue'
import type { TableColumn } from './column-types'
import Column from './TableColumn.vue'

/** The `columns` prop as children, each with the table's slots that bear its name. */
export function givenColumns(columns: readonly TableColumn[], slots: Slots): VNode[] {
  const seen = new Map<unknown, number>()
  return columns.map(({ children, ...props }) => {
    const name = props.columnKey ?? props.prop ?? props.type
    seen.set(name, (seen.get(name) ?? 0) + 1)
    const content = children ? () => givenColumns(children, slots) : slots[`cell-${name}`]
    const header = slots[`header-${name}`]
    return h(
      Column as never,
      { key: `${name} ${seen.get(name)}`, ...props },
      { ...(content && { default: content }), ...(header && { header }) },
    )
  })
}
