import type { Box } from '@mortise/design/internal'
import { shallowRef, type Ref } from 'vue'
import type { Camera } from './use-camera'

interface Listeners {
  /** A drag with the main button marks a region, and does not pan. */
  marksRegions(): boolean
  onPoint(at: [number, number] | undefined): void
  onClick(at: [number, number]): void
  onRegion(region: Box): void
  onFit(): void
}

const KEY_STEP = 80
/** Pixels that a click may move. */
const SLACK = 4

export function useGestures(
  camera: Camera,
  listeners: Listeners,
): { on: Record<string, unknown>; dragged: Ref<Box | undefined> } {
  const dragged = shallowRef<Box>()
  const pointers = new Map<number, PointerEvent>()
  let start: PointerEvent | undefined
  let hasMoved = false
  const apart = (a: PointerEvent, b: PointerEvent): number =>
    Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)

  function pointermove(event: PointerEvent): void {
    const last = pointers.get(event.pointerId)
    if (!last) return listeners.onPoint(camera.toPage(event))
    if (!(hasMoved ||= apart(event, start!) > SLACK)) return
    pointers.set(event.pointerId, event)
    const other = [...pointers.values()].find((each) => each !== event)
    if (other) return camera.zoomBy(apart(event, other) / (apart(last, other) || 1), other)
    if (
      !listeners.marksRegions() ||
      start!.button ||
      start!.shiftKey ||
      event.pointerType === 'touch'
    )
      return camera.pan(event.clientX - last.clientX, event.clientY - last.clientY)
    const [[x, y], [toX, toY]] = [camera.toPage(start!), camera.toPage(event)]
    dragged.value = {
      x: Math.min(x, toX),
      y: Math.min(y, toY),
      width: Math.abs(toX - x),
      height: Math.abs(toY - y),
    }
  }

  function end(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return
    if (event.type === 'pointerup' && dragged.value) listeners.onRegion(dragged.value)
    else if (event.type === 'pointerup' && !hasMoved && !event.button)
      listeners.onClick(camera.toPage(event))
    dragged.value = undefined
  }

  const keys: Record<string, () => void> = {
    ArrowLeft: () => camera.pan(KEY_STEP, 0),
    ArrowRight: () => camera.pan(-KEY_STEP, 0),
    ArrowUp: () => camera.pan(0, KEY_STEP),
    ArrowDown: () => camera.pan(0, -KEY_STEP),
    '+': () => camera.zoomBy(1.25),
    '=': () => camera.zoomBy(1.25),
    '-': () => camera.zoomBy(0.8),
    '0': listeners.onFit,
  }

  const on = {
    pointerdown(event: PointerEvent) {
      if (event.button > 1) return
      ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
      hasMoved = pointers.size > 0
      pointers.set(event.pointerId, (start = event))
    },
    pointermove,
    pointerup: end,
    pointercancel: end,
    pointerleave: () => listeners.onPoint(undefined),
    wheel(event: WheelEvent) {
      event.preventDefault()
      const [x, y] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? 20 : 1))
      // A pinch on a touchpad comes as a wheel with Ctrl.
      if (event.ctrlKey || event.metaKey)
        camera.zoomBy(2 ** (-Math.max(-50, Math.min(50, y)) / 100), event)
      else if (event.shiftKey) camera.pan(-x - y, 0)
      else camera.pan(-x, -y)
    },
    keydown(event: KeyboardEvent) {
      if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, event.key)) return
      event.preventDefault()
      keys[event.key]()
    },
  }
  return { on, dragged }
}
