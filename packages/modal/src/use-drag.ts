import { reactive } from 'vue'

export interface Offset {
  x: number
  y: number
}

export interface Drag {
  /** In pixels, from where it would stand. */
  offset: Offset
  /** Follows the pointer until it is released. `limit` may shorten a move. */
  start(event: PointerEvent, limit?: (move: Offset) => Offset): void
  reset(): void
}

export function useDrag(): Drag {
  const offset = reactive({ x: 0, y: 0 })

  function start(down: PointerEvent, limit = (move: Offset): Offset => move): void {
    if (down.button || !down.isPrimary) return
    const [handle, from] = [down.target as HTMLElement, { ...offset }]
    function onMove({ clientX, clientY }: PointerEvent): void {
      const { x, y } = limit({ x: clientX - down.clientX, y: clientY - down.clientY })
      Object.assign(offset, { x: from.x + x, y: from.y + y })
    }
    const end = (): void => handle.removeEventListener('pointermove', onMove)
    handle.setPointerCapture(down.pointerId)
    handle.addEventListener('pointermove', onMove)
    handle.addEventListener('lostpointercapture', end, { once: true })
  }

  return { offset, start, reset: () => void Object.assign(offset, { x: 0, y: 0 }) }
}
