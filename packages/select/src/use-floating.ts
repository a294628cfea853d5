import { autoUpdate, computePosition, flip, hide, offset, shift, size } from '@floating-ui/dom'
import { onBeforeUnmount, onMounted, type Ref } from 'vue'

const MARGIN = 8

/** Shows a popover beside its anchor. In the top layer nothing clips it and no dialog covers it. */
export function useFloating(popover: Ref<HTMLElement | undefined>, anchor: () => Element): void {
  let stop: (() => void) | undefined

  onMounted(() => {
    const element = popover.value!
    const { style } = element
    const fit = size({
      padding: MARGIN,
      apply({ rects, availableHeight }) {
        style.setProperty('--mt-select-width', `${rects.reference.width}px`)
        style.setProperty('--mt-select-room', `${availableHeight}px`)
      },
    })
    async function place(): Promise<void> {
      const { x, y, middlewareData } = await computePosition(anchor(), element, {
        strategy: 'fixed',
        placement: 'bottom-start',
        middleware: [offset(4), flip({ padding: MARGIN }), shift({ padding: MARGIN }), fit, hide()],
      })
      Object.assign(style, { left: `${x}px`, top: `${y}px` })
      element.toggleAttribute('data-adrift', !!middlewareData.hide?.referenceHidden)
    }
    element.showPopover()
    stop = autoUpdate(anchor(), element, place)
  })

  onBeforeUnmount(() => stop?.())
}
