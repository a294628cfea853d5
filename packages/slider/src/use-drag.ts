import { shallowRef, type Ref } from 'vue'
import type { SliderProps } from './types'
import { isRightToLeft, type Thumbs } from './use-thumbs'

/** Pixels that a pointer may slip before a press is a drag. */
const SLIP = 3

interface Press {
  event: PointerEvent
  thumb: number
  /** What a tap chooses. A tap on a thumb leaves its value alone. */
  tapped?: number
  /** How far from its centre the thumb was taken, as a value. */
  grip: number
}

interface Drag {
  /** The index of the thumb that is being dragged. */
  dragged: Ref<number | undefined>
  listeners: Record<string, (event: PointerEvent) => void>
}

export function useDrag(
  props: SliderProps,
  { scale, values, isEmpty, move, finish }: Thumbs,
  track: Ref<HTMLElement | undefined>,
): Drag {
  const dragged = shallowRef<number>()
  const inputOf = (thumb: number): HTMLElement => track.value!.querySelectorAll('input')[thumb]
  let press: Press | undefined

  function valueAt({ clientX, clientY }: PointerEvent): number {
    const { left, right, bottom, width, height } = track.value!.getBoundingClientRect()
    const along = isRightToLeft(track.value!) ? right - clientX : clientX - left
    const share = props.vertical ? (bottom - clientY) / height : along / width
    const { min, max } = scale.value
    return min + (share || 0) * (max - min)
  }

  function moveTo(value: number | undefined): void {
    if (inputOf(0).matches(':disabled')) return
    if (value !== undefined) press!.thumb = move(press!.thumb, scale.value.snap(value))
    inputOf((dragged.value = press!.thumb)).focus({ preventScroll: true })
  }

  function pointerdown(event: PointerEvent): void {
    if (event.button || press || inputOf(0).matches(':disabled')) return
    if (props.readonly) return inputOf(0).focus({ preventScroll: true })
    const target = event.target as Element
    const isOnThumb = !!target.closest('.mt-slider__thumb')
    const value = Number(
      target.closest('.mt-slider__mark')?.getAttribute('data-value') ?? valueAt(event),
    )
    const [start, end = Infinity] = values.value
    const thumb = Number(value > (start + end) / 2)
    const resting = isEmpty.value ? values.value[thumb] : undefined
    const { min, max, shareOf } = scale.value
    const grip = isOnThumb ? value - min - shareOf(values.value[thumb]) * (max - min) : 0
    press = { event, thumb, grip, tapped: isOnThumb ? resting : value }
    track.value!.setPointerCapture?.(event.pointerId)
    // A finger may be about to scroll the page.
    if (event.pointerType !== 'touch') moveTo(press.tapped)
  }

  function pointermove(event: PointerEvent): void {
    if (!press || press.event.pointerId !== event.pointerId) return
    const x = Math.abs(event.clientX - press.event.clientX)
    const y = Math.abs(event.clientY - press.event.clientY)
    const [along, across] = props.vertical ? [y, x] : [x, y]
    if (dragged.value !== undefined || along > Math.max(SLIP, across))
      moveTo(valueAt(event) - press.grip)
  }

  function end(event: PointerEvent): void {
    if (!press || press.event.pointerId !== event.pointerId) return
    if (event.type === 'pointerup' && dragged.value === undefined) moveTo(press.tapped)
    press = dragged.value = undefined
    finish()
  }

  return { dragged, listeners: { pointerdown, pointermove, pointerup: end, pointercancel: end } }
}
