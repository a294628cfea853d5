<script setup lang="ts">
import { injectParent, keepRepeatsOn } from '@mortise/utils/internal'
import { dropdownKey } from './context'
import type { DropdownItemProps } from './types'

defineOptions({ name: 'MtDropdownItem' })

const props = defineProps<DropdownItemProps>()

const emit = defineEmits<{
  /** It was chosen, by pointer or by key. */
  click: [event: MouseEvent]
}>()

defineSlots<{
  /** The label. */
  default?(): unknown
  /** An icon before the label. */
  icon?(): unknown
}>()

const dropdown = injectParent(dropdownKey, 'MtDropdownItem', 'MtDropdown')

/** Apps put a link, a button or the trigger of a popconfirm into an item, or a link around it. */
function pressableIn(item: HTMLElement): HTMLElement | undefined {
  const inner = item.querySelector<HTMLElement>(
    'a[href],button,[type=checkbox],[type=radio],[data-trigger]',
  )
  return inner?.closest('[role=menuitem],dialog') === item ? inner : undefined
}

// In the capture phase, to come before whatever is inside.
function guard(event: MouseEvent): void {
  const item = event.currentTarget as HTMLElement
  const target = event.target as Element
  if (target.closest('[role=menuitem],dialog') !== item) return
  const inner = pressableIn(item)
  if (!props.disabled && (!inner || inner.contains(target))) return
  event.preventDefault()
  event.stopImmediatePropagation()
  if (!props.disabled) inner!.click()
}

function onClick(event: MouseEvent): void {
  const item = event.currentTarget as HTMLElement
  // It only asks a question so far, and the menu stays for the answer.
  if (item.hasAttribute('aria-haspopup')) return
  keepRepeatsOn(item)
  emit('click', event)
  dropdown.choose(props.command)
}

function onKeydown(event: KeyboardEvent): void {
  if (event.target !== event.currentTarget || (event.key !== 'Enter' && event.key !== ' ')) return
  event.preventDefault()
  if (!event.repeat) (event.currentTarget as HTMLElement).click()
}

/** One item stands out at a time. A menu that was only hovered open leaves focus where it is. */
function onPointermove({ currentTarget }: PointerEvent): void {
  const item = currentTarget as HTMLElement
  const hasFocus = item.closest('.mt-popup')?.matches(':focus,:has([role=menuitem]:focus)')
  if (hasFocus && !props.disabled) item.focus({ preventScroll: true })
}
</script>

<template>
  <div
    class="mt-dropdown__item"
    role="menuitem"
    tabindex="-1"
    :aria-disabled="disabled || undefined"
    :data-divided="divided || undefined"
    @click.capture="guard"
    @click="onClick"
    @keydown="onKeydown"
    @pointermove="onPointermove"
  >
    <span v-if="icon || $slots.icon" class="mt-dropdown__icon" aria-hidden="true">
      <slot name="icon"><component :is="icon" /></slot>
    </span>
    <slot />
  </div>
</template>
