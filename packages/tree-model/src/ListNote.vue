<script setup lang="ts">
import { select, tree as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import type { TreeModel } from './model'

defineProps<{ tree: TreeModel }>()

defineSlots<{
  /** Says that there is nothing. */
  default(): unknown
}>()

const t = useTexts('tree', english)
const tSelect = useTexts('select', select)
</script>

<template>
  <div class="mt-nodes__note" role="status">
    <template v-if="tree.root().status === 'failed'">
      {{ t('failed') }}
      <button type="button" class="mt-nodes__retry" @click="tree.load(tree.root())">
        {{ tSelect('retry') }}
      </button>
    </template>
    <template v-else-if="tree.root().isUnloaded">{{ tSelect('loading') }}</template>
    <slot v-else />
  </div>
</template>
