<script setup lang="ts">
import { pagination as english } from '@mortise/locale/texts'
import { languageTag } from '@mortise/locale/internal'
import { useTexts } from '@mortise/utils'
import { ChevronDownGlyph, useConfig, useInherited } from '@mortise/utils/internal'
import { computed, watch } from 'vue'
import Pager from './Pager.vue'
import { toCount } from './pages'
import type { PaginationProps } from './types'

defineOptions({ name: 'MtPagination' })

const props = withDefaults(defineProps<Omit<PaginationProps, 'currentPage' | 'pageSize'>>(), {
  pageSizes: () => [10, 20, 30, 40, 50, 100],
  pagerCount: 7,
  layout: 'prev, pager, next, jumper, ->, total',
  disabled: undefined,
})

/** The page that shows, from 1. */
const pageModel = defineModel<number>('currentPage')
/** How many items a page has. By default, 10. */
const sizeModel = defineModel<number>('pageSize')

const emit = defineEmits<{
  /** The page, its size or both changed. It comes once for one action: fetch on this. */
  change: [page: number, size: number]
  /** The page changed. */
  currentChange: [page: number]
  /** The size changed. */
  sizeChange: [size: number]
  /** A person went one page back. */
  prevClick: [page: number]
  /** A person went one page on. */
  nextClick: [page: number]
}>()

defineSlots<{
  /** Stands where `layout` says `slot`. */
  default?(): unknown
}>()

const t = useTexts('pagination', english)
const config = useConfig()
const inherited = useInherited(props as object)

const page = computed(() => toCount(pageModel.value ?? props.defaultCurrentPage) || 1)
const perPage = computed(() => toCount(sizeModel.value ?? props.defaultPageSize) || 10)
/** 0 while it is unknown. Apps start their total at 0, so that says nothing. */
const countAt = (size: number): number =>
  toCount(props.pageCount) || Math.ceil(toCount(props.total) / size)
const count = computed(() => countAt(perPage.value) || page.value)

/** Arrows and numbers that stand together wrap as one. */
const groups = computed(() => {
  const steps = (part = ''): boolean => ['prev', 'pager', 'next'].includes(part)
  const found: string[][] = []
  for (const part of props.layout.match(/[^\s,]+/g) ?? []) {
    if (steps(part) && steps(found.at(-1)?.[0])) found.at(-1)!.push(part)
    else found.push([part])
  }
  return found
})
const sizes = computed(() =>
  [...new Set([...props.pageSizes.map(Number), perPage.value])].sort((a, b) => a - b),
)
const total = (): string =>
  toCount(props.total).toLocaleString(languageTag(config.locale?.name ?? 'en'), {
    numberingSystem: 'latn',
  })

/** Gives the page that it came to. */
function go(wanted: number, size = perPage.value): number {
  const next = Math.max(1, Math.min(wanted, countAt(size) || page.value))
  const [isNewPage, isNewSize] = [next !== page.value, size !== perPage.value]
  if (isNewSize) sizeModel.value = size
  if (isNewPage) pageModel.value = next
  if (isNewSize) emit('sizeChange', size)
  if (isNewPage) emit('currentChange', next)
  if (isNewPage || isNewSize) emit('change', next, size)
  return next
}

watch([page, count], () => page.value > count.value && go(count.value), { immediate: true })

const canStep = (part: string): boolean =>
  part === 'prev' ? page.value > 1 : page.value < count.value

function step(part: string): void {
  if (!canStep(part)) return
  if (part === 'prev') emit('prevClick', go(page.value - 1))
  else emit('nextClick', go(page.value + 1))
}

function jump({ target }: Event): void {
  const input = target as HTMLInputElement
  const typed = parseInt(input.value.normalize('NFKC'))
  input.value = `${go(Number.isNaN(typed) ? page.value : typed)}`
}
</script>

<template>
  <nav
    v-if="!hideOnSinglePage || count > 1"
    class="mt-pagination"
    data-tone="primary"
    :aria-label="t('label')"
    :data-size="small ? 'small' : inherited.size"
    :data-background="background || undefined"
  >
    <div
      v-for="parts in groups"
      :key="parts[0]"
      class="mt-pagination__group"
      :data-rest="parts[0] === '->' || undefined"
    >
      <template v-for="part in parts" :key="part">
        <button
          v-if="part === 'prev' || part === 'next'"
          class="mt-pagination__button"
          type="button"
          :data-part="part"
          :disabled="inherited.disabled"
          :aria-disabled="!canStep(part) || undefined"
          :aria-label="props[`${part}Text`] ? undefined : t(part)"
          @click="step(part)"
        >
          <template v-if="props[`${part}Text`]">{{ props[`${part}Text`] }}</template>
          <ChevronDownGlyph v-else />
        </button>
        <Pager
          v-else-if="part === 'pager'"
          :page
          :count
          :most="pagerCount"
          :disabled="inherited.disabled"
          @go="go"
        />
        <span v-else-if="part === 'total'" class="mt-pagination__part" role="status">
          {{ t('total', { count: total() }) }}
        </span>
        <span v-else-if="part === 'sizes'" class="mt-pagination__part mt-pagination__sizes">
          <select
            class="mt-pagination__box"
            :aria-label="t('size')"
            :disabled="inherited.disabled"
            @change.stop="go(page, +($event.target as HTMLSelectElement).value)"
          >
            <option v-for="each in sizes" :key="each" :value="each" :selected="each === perPage">
              {{ t('perPage', { count: each }) }}
            </option>
          </select>
          <ChevronDownGlyph />
        </span>
        <label v-else-if="part === 'jumper'" class="mt-pagination__part">
          {{ t('goTo') }}
          <input
            class="mt-pagination__box"
            inputmode="numeric"
            autocomplete="off"
            :value="page"
            :disabled="inherited.disabled"
            @change.stop="jump"
            @keydown.enter.prevent="jump"
            @keyup.enter.stop
          />
        </label>
        <slot v-else-if="part === 'slot'" />
      </template>
    </div>
  </nav>
</template>
