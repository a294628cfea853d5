import { computed, nextTick, type ComputedRef, type Ref } from 'vue'
import { clamp, scaleOf, toNumber, type Scale } from './scale'
import type { SliderProps, SliderValue } from './types'

const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
}

interface Emit {
  (event: 'input', value: SliderValue): void
  (event: 'change', value: SliderValue): void
}

export interface Thumbs {
  scale: ComputedRef<Scale>
  isEmpty: ComputedRef<boolean>
  /** The value of each thumb. With no value, they rest at the ends. */
  values: ComputedRef<number[]>
  send(value: SliderValue): void
  /** Moves one thumb, past the other if need be, and gives the index that it then has. */
  move(thumb: number, to: number): number
  /** Ends a gesture. */
  finish(): void
  onKeydown(event: KeyboardEvent, thumb: number): void
  onInput(event: Event, thumb: number): void
}

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl'

export function useThumbs(
  props: SliderProps,
  model: Ref<SliderValue | undefined>,
  emit: Emit,
): Thumbs {
  const scale = computed(() => scaleOf(props))
  const given = computed(() => [model.value].flat().map(toNumber))
  const isEmpty = computed(() => given.value.every((each) => each === undefined))
  const values = computed(() => {
    const { min, max, snap } = scale.value
    const [start = min, end = snap(max)] = given.value
    return props.range ? [Math.min(start, end), Math.max(start, end)] : [start]
  })
  /** The gesture under way: the value before it, and the last that it has sent. */
  let gesture: { from: string; to: SliderValue } | undefined

  function send(value: SliderValue): void {
    if (`${value}` === `${model.value}`) return
    gesture = { from: gesture?.from ?? `${model.value}`, to: value }
    model.value = value
    emit('input', value)
  }

  function move(thumb: number, to: number): number {
    if (!props.range) return (send(to), 0)
    const other = values.value[1 - thumb]
    send([Math.min(to, other), Math.max(to, other)])
    return to === other ? thumb : Number(to > other)
  }

  function finish(): void {
    if (gesture && `${gesture.to}` !== gesture.from) emit('change', gesture.to)
    gesture = undefined
  }

  /** By key a thumb stops at the other, so that it stays what its name says. */
  function moveWithin(thumb: number, to: number): void {
    if (props.readonly) return
    move(
      thumb,
      clamp(to, values.value[thumb - 1] ?? -Infinity, values.value[thumb + 1] ?? Infinity),
    )
    finish()
  }

  return {
    scale,
    isEmpty,
    values,
    send,
    move,
    finish,
    // The browser's own keys cannot leave "no value", heed no `readonly`, and differ by engine.
    onKeydown(event, thumb) {
      const { key, altKey, ctrlKey, metaKey } = event
      if (!(key in STEPS) || altKey || ctrlKey || metaKey) return
      event.preventDefault()
      const isMirrored =
        /Left|Right/.test(key) && !props.vertical && isRightToLeft(event.target as Element)
      moveWithin(
        thumb,
        scale.value.stepFrom(values.value[thumb], STEPS[key] * (isMirrored ? -1 : 1)),
      )
    },
    // A screen reader's swipe sends no key.
    async onInput(event, thumb) {
      const input = event.target as HTMLInputElement
      moveWithin(thumb, scale.value.snap(Number(input.value)))
      // Where the move is refused, nothing renders.
      await nextTick()
      input.value = `${values.value[thumb]}`
    },
  }
}
