<script setup lang="ts">
import { computed, provide } from 'vue'
import { collapseKey } from './context'
import type { CollapseName, CollapseProps } from './types'

defineOptions({ name: 'MtCollapse' })

const props = withDefaults(defineProps<CollapseProps>(), {
  expandIconPosition: 'right',
  headingLevel: 3,
})

/** The names of the open items, or the one name in an accordion. */
const model = defineModel<CollapseName | CollapseName[]>()

const emit = defineEmits<{
  /** An item was opened or closed, other than by your own change of the model. */
  change: [open: CollapseName | CollapseName[]]
}>()

defineSlots<{
  /** `MtCollapseItem` children, in any wrappers. */
  default?(): unknown
}>()

const names = computed(() => [model.value ?? []].flat().filter((name) => name !== ''))
const isOpen = (name: CollapseName): boolean => names.value.some((each) => `${each}` === `${name}`)

function toggle(name: CollapseName): void {
  const others = names.value.filter((each) => `${each}` !== `${name}`)
  const [one, all] = isOpen(name) ? ['', others] : [name, [...others, name]]
  const next = props.accordion ? one : all
  model.value = next
  emit('change', next)
}

provide(collapseKey, { props, isOpen, toggle })
</script>

<template>
  <div class="mt-collapse"><slot /></div>
</template>
