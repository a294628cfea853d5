import { useAnchored } from '@mortise/popup/internal'
import { hasFocusIn } from '@mortise/utils/internal'
import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { MenuState } from './context'
import { isRightToLeft } from './keys'

/** In a window narrower than this, a sub-menu unfolds within its flyout: there is no room beside it. */
const NARROW = 640

type Part = Ref<HTMLElement | undefined>

interface SubMenuParts {
  root: Part
  button: Part
  panel: Part
  path: ComputedRef<string[]>
  isOpen: ComputedRef<boolean>
  isDisabled(): boolean
}

interface Flyout {
  /** It is open, and over the page. */
  flies: ComputedRef<boolean>
  /** It opens under its button, and not beside it. */
  drops: ComputedRef<boolean>
  toggle(): void
  listeners: Record<string, (event: never) => void>
}

export function useFlyout(menu: MenuState, parts: SubMenuParts): Flyout {
  const { root, button, panel, path, isOpen } = parts
  const canFly = (): boolean =>
    menu.hasFlyouts.value && (path.value.length === 1 || innerWidth >= NARROW)
  const flies = computed(() => isOpen.value && canFly())
  const drops = computed(() => menu.props.mode === 'horizontal' && path.value.length === 1)
  const close = (): void => menu.close(path.value)

  // The panel is always rendered, since its items tell which branch is active.
  const popup = shallowRef<HTMLElement>()
  useAnchored(popup, {
    anchor: () => button.value!,
    placement: () =>
      drops.value ? 'bottom-start' : isRightToLeft(button.value!) ? 'left-start' : 'right-start',
    gap: () => (path.value.length === 1 ? 12 : 8),
  })

  function onPress(event: Event): void {
    if (!event.composedPath().includes(root.value!)) close()
  }

  // On the document, since focus is elsewhere when the mouse has opened it.
  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || panel.value!.querySelector('.mt-sub-menu__panel.mt-popup')) return
    event.preventDefault()
    event.stopImmediatePropagation()
    close()
  }

  watch(
    flies,
    (isOut, _, onCleanup) => {
      popup.value = isOut ? panel.value : undefined
      if (!isOut) return
      document.addEventListener('pointerdown', onPress, true)
      document.addEventListener('keydown', onKeydown, true)
      onCleanup(() => {
        document.removeEventListener('pointerdown', onPress, true)
        document.removeEventListener('keydown', onKeydown, true)
      })
    },
    { flush: 'post' },
  )

  let timer: ReturnType<typeof setTimeout> | undefined
  let wasOpenedByHover = false
  onScopeDispose(() => clearTimeout(timer))

  // Before the render that hides the focused item.
  watch(isOpen, (opened) => {
    if (opened) return
    wasOpenedByHover = false
    if (hasFocusIn(panel.value)) button.value?.focus()
  })

  function onHover(event: PointerEvent, delay: number | undefined, action: () => void): void {
    clearTimeout(timer)
    const hovers = menu.props.menuTrigger !== 'click' && event.pointerType !== 'touch'
    if (hovers && !parts.isDisabled()) timer = setTimeout(() => canFly() && action(), delay)
  }

  return {
    flies,
    drops,
    toggle() {
      clearTimeout(timer)
      // A person who was about to click as it opened does not mean to close it.
      if (!isOpen.value) menu.open(path.value)
      else if (!wasOpenedByHover) close()
      wasOpenedByHover = false
    },
    listeners: {
      pointerenter: (event: PointerEvent) =>
        onHover(event, menu.props.showTimeout, () => {
          if (isOpen.value || !path.value.slice(0, -1).every(menu.isOpen)) return
          wasOpenedByHover = true
          menu.open(path.value)
        }),
      pointerleave: (event: PointerEvent) => onHover(event, menu.props.hideTimeout, close),
      focusout({ relatedTarget }: FocusEvent) {
        if (flies.value && relatedTarget && !root.value!.contains(relatedTarget as Node)) close()
      },
    },
  }
}
