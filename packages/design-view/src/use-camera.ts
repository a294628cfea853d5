import type { Box } from '@mortise/design/internal'
import { computed, onMounted, onScopeDispose, shallowReactive, type Ref } from 'vue'

const ZOOM = { least: 0.01, most: 16 }
const MARGIN = 32

export interface Camera {
  /** The page's origin on the screen, in pixels. */
  state: { x: number; y: number; zoom: number; isMoving: boolean }
  /** The part of the page that is in view. */
  view: Readonly<Ref<Box>>
  toPage(event: MouseEvent): [x: number, y: number]
  toScreen(box: Box): Box
  pan(x: number, y: number): void
  /** About the pointer, or else the centre. */
  zoomBy(factor: number, event?: MouseEvent): void
  fit(box: Box): void
}

export function useCamera(element: Ref<HTMLElement | undefined>, onSized: () => void): Camera {
  const state = shallowReactive({ x: 0, y: 0, zoom: 1, isMoving: false })
  const size = shallowReactive({ width: 0, height: 0 })
  let resting: ReturnType<typeof setTimeout>

  const observer = new ResizeObserver(([{ contentRect }]) => {
    const isFirst = !size.width
    Object.assign(size, { width: contentRect.width, height: contentRect.height })
    if (isFirst) onSized()
  })
  onMounted(() => observer.observe(element.value!))
  onScopeDispose(() => observer.disconnect())

  function move(x: number, y: number, zoom = state.zoom): void {
    Object.assign(state, { x, y, zoom, isMoving: true })
    clearTimeout(resting)
    resting = setTimeout(() => (state.isMoving = false), 200)
  }

  function pointOf({ clientX, clientY }: MouseEvent): number[] {
    const { left, top } = element.value!.getBoundingClientRect()
    return [clientX - left, clientY - top]
  }

  const limited = (zoom: number): number => Math.min(ZOOM.most, Math.max(ZOOM.least, zoom))

  return {
    state,
    view: computed(() => {
      const { x, y, zoom } = state
      return { x: -x / zoom, y: -y / zoom, width: size.width / zoom, height: size.height / zoom }
    }),
    toPage(event) {
      const [x, y] = pointOf(event)
      return [(x - state.x) / state.zoom, (y - state.y) / state.zoom]
    },
    toScreen: ({ x, y, width, height }) => ({
      x: x * state.zoom + state.x,
      y: y * state.zoom + state.y,
      width: width * state.zoom,
      height: height * state.zoom,
    }),
    pan: (x, y) => move(state.x + x, state.y + y),
    zoomBy(factor, event) {
      const [x, y] = event ? pointOf(event) : [size.width / 2, size.height / 2]
      const zoom = limited(state.zoom * factor)
      const ratio = zoom / state.zoom
      move(x - (x - state.x) * ratio, y - (y - state.y) * ratio, zoom)
    },
    fit({ x, y, width, height }) {
      const room = (length: number): number => length - MARGIN * 2
      const zoom = limited(Math.min(1, room(size.width) / width, room(size.height) / height))
      move(size.width / 2 - (x + width / 2) * zoom, size.height / 2 - (y + height / 2) * zoom, zoom)
      state.isMoving = false
    },
  }
}
