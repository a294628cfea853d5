import { focusPath, keepFocusIn } from '@mortise/utils/internal'
import { watch } from 'vue'
import type { FieldArray } from './types'

export function keepFocus(list: Pick<FieldArray, 'fields' | 'attrs'>): void {
  watch(
    () => list.fields,
    (rows, before) => {
      for (const focused of focusPath()) {
        const element = (focused.getRootNode() as Document).getElementById(list.attrs.id)
        if (element?.contains(focused)) return keepFocusIn(element, rows.length > before.length)
      }
    },
  )
}
