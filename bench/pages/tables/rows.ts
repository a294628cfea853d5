import { inject, shallowRef } from 'vue'

export const PROPS = Array.from({ length: 8 }, (_, at) => `c${at + 1}`)

export function useRows() {
  const length = inject<number>('count')!
  const make = (from: number) =>
    Array.from({ length }, (_, at) => ({
      id: from + at,
      ...Object.fromEntries(PROPS.map((prop) => [prop, `${prop}-${from + at}`])),
    }))
  const rows = shallowRef(make(0))
  const next = length > 1000 ? [] : make(length)
  const ticked = shallowRef<unknown[]>([])
  const exposed = {
    replaceRows: () => (rows.value = next),
    checkedCount: () => ticked.value.length,
  }
  return { rows, ticked, exposed }
}
