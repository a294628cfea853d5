import type { FieldArray } from '@mortise/form'
import { nextTick, type Ref } from 'vue'
import { useSchemaContext, type ContainerProps } from '../context'
import { newRow } from '../core/walk'
import { focusIn } from './use-container'

interface Rows {
  add(): Promise<void>
  move(from: number, to: number): void
  remove(index: number): void
}

export function useRows(
  props: ContainerProps,
  list: Ref<FieldArray | undefined>,
  lastRow: () => Element | null | undefined,
): Rows {
  const { changeRows, scene } = useSchemaContext()
  return {
    async add() {
      changeRows(props.path, () => list.value!.push(newRow(props.item, scene().config)))
      await nextTick()
      focusIn(lastRow())
    },
    move: (from, to) => changeRows(props.path, () => list.value!.move(from, to)),
    remove: (index) => changeRows(props.path, () => list.value!.remove(index)),
  }
}
