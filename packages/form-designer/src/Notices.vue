<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { computed } from 'vue'
import { at } from './tree'
import { useDesigner } from './use-designer'

const { t, config, settled, selected, entries, read, nameOf } = useDesigner()

const MOST = 5
/** These need the other items. The rest can be told from one item alone, as it is typed in. */
const ABOUT_OTHERS = /^no item has|is no option of/

const toAddress = (path: string): string => path.replace(/\[(\d+)\]/g, '.$1')

const ofSettled = computed(() =>
  read(settled.value).notices.flatMap(({ path, reason }) => {
    const entry = entries.value.findLast(({ address }) => toAddress(path).startsWith(`${address}.`))
    const key = toAddress(path).slice(entry ? entry.address.length + 1 : 0)
    if (entry?.address === selected.value && !ABOUT_OTHERS.test(reason)) return []
    return {
      address: entry?.address ?? '',
      text: `${entry ? nameOf(entry.item) : t('form')}, ${key}: ${reason}`,
    }
  }),
)

const ofSelected = computed(() => {
  if (!selected.value) return []
  const item = at(config.value, selected.value)
  const { notices } = read({
    formItemList: [
      { ...item, key: item.key === '' ? 'row' : item.key, formItemList: item.formItemList && [] },
    ],
  })
  return notices
    .filter(
      ({ path, reason }) => !ABOUT_OTHERS.test(reason) && path.lastIndexOf('formItemList') === 0,
    )
    .map(({ path, reason }) => ({
      address: selected.value,
      text: `${nameOf(item)}, ${toAddress(path).replace('formItemList.0.', '')}: ${reason}`,
    }))
})

const all = computed(() => [...ofSelected.value, ...ofSettled.value.slice(0, MOST)].slice(0, MOST))
</script>

<template>
  <MtAlert
    v-if="all.length"
    class="mt-form-designer__notices"
    type="info"
    :title="t('notices')"
    :closable="false"
  >
    <button
      v-for="{ address, text } in all"
      :key="text"
      type="button"
      class="mt-form-designer__entry"
      @click="selected = address"
    >
      {{ text }}
    </button>
  </MtAlert>
</template>
