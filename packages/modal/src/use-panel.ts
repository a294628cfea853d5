import { openingsKey, useApart } from '@mortise/utils/internal'
import { mergeProps, onMounted, provide, shallowRef, useAttrs, useId, watch, type Ref } from 'vue'
import type { PanelEmits, PanelProps } from './types'
import { useModal } from './use-modal'

export interface PanelState {
  titleId: string
  /** The key of the content, or 0 while there is none. */
  content: Ref<number>
  /** Listeners and the name, for the `<dialog>`. */
  rootAttrs(hasHeading: boolean): object
  /** Asks `before-close`, and closes. */
  requestClose(): unknown
}

/** The life of a dialog or a drawer. */
export function usePanel(
  element: Readonly<Ref<HTMLDialogElement | undefined>>,
  props: PanelProps,
  model: Ref<boolean>,
  emit: (event: keyof PanelEmits) => void,
): PanelState {
  const titleId = useId()
  const attrs = useAttrs()
  const content = shallowRef(0)
  // A server renders no content: it cannot open a dialog, and its parser drops a form in a form.
  const isMounted = shallowRef(false)
  onMounted(() => (isMounted.value = true))
  const isOpen = (): boolean => isMounted.value && !!model.value

  const openings = shallowRef(0)
  provide(openingsKey, openings)
  watch(isOpen, (opens) => {
    if (!opens) return
    openings.value++
    if (props.destroyOnClose || !content.value) content.value = openings.value
  })

  function requestClose(): unknown {
    const asked = openings.value
    const done = (cancel?: boolean): void => {
      // A slow answer about an earlier opening must not close a later one.
      if (cancel !== true && asked === openings.value) model.value = false
    }
    return props.beforeClose ? props.beforeClose(done) : done()
  }

  const modalListeners = useModal(element, {
    isOpen: () => isOpen() && content.value > 0,
    isModal: () => !!props.modal,
    locksScroll: () => !!props.lockScroll,
    onDismiss(by) {
      if (by === 'browser') model.value = false
      else if (by === 'escape' ? props.closeOnPressEscape : props.closeOnClickModal) requestClose()
    },
    onOpen: () => emit('open'),
    onOpened: () => emit('opened'),
    onClose: () => emit('close'),
    onClosed() {
      emit('closed')
      if (props.destroyOnClose) content.value = 0
    },
  })
  const listeners = mergeProps(modalListeners, useApart())

  return {
    titleId,
    content,
    requestClose,
    rootAttrs: (hasHeading) => ({
      ...listeners,
      'data-modeless': props.modal ? undefined : '',
      'aria-label': hasHeading ? undefined : props.title,
      'aria-labelledby': hasHeading && content.value && !attrs['aria-label'] ? titleId : undefined,
    }),
  }
}
