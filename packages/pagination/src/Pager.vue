<script setup lang="ts">
import { pagination as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { hasFocusIn } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef } from 'vue'
import { pagesAround, toCount } from './pages'

const props = defineProps<{ page: number; count: number; most: unknown; disabled: boolean }>()
const emit = defineEmits<{ go: [page: number] }>()

const t = useTexts('pagination', english)
const root = shallowRef<HTMLElement>()
const shown = computed(() => Math.max(5, toCount(props.most)))
const leap = computed(() => shown.value - 2)

async function jump(way: 'back' | 'forward'): Promise<void> {
  const hadFocus = hasFocusIn(root.value)
  emit('go', props.page + (way === 'back' ? -leap.value : leap.value))
  await nextTick()
  // The gap may have closed.
  if (hadFocus && !hasFocusIn(root.value))
    root.value?.querySelector<HTMLElement>('[aria-current]')?.focus()
}
</script>

<template>
  <ul ref="root" class="mt-pagination__pages" role="list">
    <li v-for="each in pagesAround(page, count, shown)" :key="each">
      <button
        v-if="typeof each === 'number'"
        class="mt-pagination__button"
        type="button"
        :disabled
        :aria-label="t('page', { number: each })"
        :aria-current="each === page ? 'page' : undefined"
        @click="emit('go', each)"
      >
        {{ each }}
      </button>
      <button
        v-else
        class="mt-pagination__button"
        type="button"
        :disabled
        :aria-label="
          t('goToPage', {
            number: each === 'back' ? Math.max(1, page - leap) : Math.min(count, page + leap),
          })
        "
        @click="jump(each)"
      >
        …
      </button>
    </li>
  </ul>
</template>
