<script setup lang="ts">
import { menuHostKey } from '@mortise/popup/internal'
import { injectParent } from '@mortise/utils/internal'
import { provide } from 'vue'
import { dropdownKey } from './context'

defineOptions({ name: 'MtDropdownMenu' })

defineSlots<{
  /** The items. */
  default?(): unknown
}>()

const dropdown = injectParent(dropdownKey, 'MtDropdownMenu', 'MtDropdown')
provide(menuHostKey, dropdown)
</script>

<template>
  <div class="mt-dropdown__menu" role="menu" :aria-label="dropdown.name()"><slot /></div>
</template>
