import { findHome, mountLayer } from '@mortise/layer/internal'
import { h, nextTick, shallowRef } from 'vue'
import type { LoadingOptions } from './types'
import WindowCover from './WindowCover.vue'

/** `options` is reactive. Gives back a function that ends it. */
export function coverWindow(options: LoadingOptions): () => void {
  const isOpen = shallowRef(true)
  // After the render, to stand above a dialog that opens in the same tick.
  void nextTick(() => {
    if (!isOpen.value) return
    const unmount = mountLayer(document.createElement('div'), findHome('mt-loading'), () =>
      h(WindowCover, { options, isOpen: isOpen.value, onClosed: () => unmount() }),
    )
  })
  return () => void (isOpen.value = false)
}
