<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtEmpty } from '@mortise/empty'
import { MtInput } from '@mortise/input'
import { MtPagination } from '@mortise/pagination'
import { MtSelect } from '@mortise/select'
import { shallowRef, watch } from 'vue'
import type { Entry, Found } from '../../types'
import { ask, useAnswer } from './api'
import Card from './Card.vue'

const emit = defineEmits<{ show: [entry: Entry] }>()

const PAGE = 48
const [text, project, page] = [shallowRef(''), shallowRef<string | null>(null), shallowRef(1)]
watch([text, project], () => (page.value = 1))

const { value: found, error } = useAnswer((signal) => {
  const offset = `${(page.value - 1) * PAGE}`
  const query = { text: text.value, project: project.value ?? '', offset, limit: `${PAGE}` }
  return ask<Found>(`components?${new URLSearchParams(query)}`, { signal })
})
</script>

<template>
  <div class="sheet">
    <div class="filters" role="search">
      <MtInput
        v-model="text"
        clearable
        placeholder="Search by name, project or path"
        aria-label="Search"
      />
      <MtSelect
        v-model="project"
        :options="found?.projects"
        clearable
        placeholder="All projects"
        aria-label="Project"
      />
    </div>
    <MtAlert v-if="error" type="error" :title="error" :closable="false" />
    <MtEmpty
      v-else-if="found && !found.total"
      :description="
        found.projects.length
          ? 'No component has those words'
          : 'Nothing is here yet. Run mortise-catalog harvest in an app'
      "
    />
    <ul class="cards">
      <li v-for="entry in found?.entries" :key="entry.id">
        <Card :entry @show="emit('show', entry)" />
      </li>
    </ul>
    <MtPagination
      v-if="found?.total"
      v-model:current-page="page"
      :page-size="PAGE"
      :total="found.total"
      layout="total, ->, prev, pager, next"
    />
  </div>
</template>
