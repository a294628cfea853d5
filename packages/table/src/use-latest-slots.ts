import { onBeforeUpdate, shallowRef, triggerRef, type Ref, type Slots } from 'vue'

/** Slots for another component to render. One inside a `v-for` is a new function at each update. */
export function useLatestSlots(slots: object): Readonly<Ref<Slots>> {
  const latest = shallowRef(slots as Slots)
  let known = { ...latest.value }
  onBeforeUpdate(() => {
    const now = { ...latest.value }
    if (Object.keys({ ...known, ...now }).some((name) => known[name] !== now[name]))
      triggerRef(latest)
    known = now
  })
  return latest
}
