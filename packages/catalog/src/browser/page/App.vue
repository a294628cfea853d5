<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton } from '@mortise/button'
import { MtEmpty } from '@mortise/empty'
import { vLoading } from '@mortise/loading'
import { MtRadioGroup } from '@mortise/radio'
import { shallowRef } from 'vue'
import type { Entry } from '../../types'
import Browse from './Browse.vue'
import Details from './Details.vue'
import Duplicates from './Duplicates.vue'
import Finder from './Finder.vue'
import { useDesignFile } from './use-design-file'

const VIEWS = [
  { value: 'find', label: 'Find by design' },
  { value: 'browse', label: 'Browse' },
  { value: 'duplicates', label: 'Duplicates' },
]

const view = shallowRef('find')
const shown = shallowRef<Entry>()
const picker = shallowRef<HTMLInputElement>()
const { opened, problem, isReading, open } = useDesignFile(() => (view.value = 'find'))

function onPick(): void {
  void open(picker.value!.files![0])
  picker.value!.value = ''
}
</script>

<template>
  <div class="view-page" @dragover.prevent @drop.prevent="open($event.dataTransfer?.files[0])">
    <header class="view-bar">
      <h1>Component catalogue</h1>
      <MtRadioGroup v-model="view" :options="VIEWS" type="button" size="small" aria-label="View" />
      <span class="view-muted file-name">{{ opened?.name }}</span>
      <MtButton size="small" @click="picker!.click()">Open a design</MtButton>
      <input ref="picker" type="file" accept=".sketch,.json" hidden @change="onPick" />
      <MtAlert v-if="problem" class="problem" type="error" :title="problem" @close="problem = ''" />
    </header>
    <main v-loading="isReading">
      <Finder
        v-if="opened"
        v-show="view === 'find'"
        :key="opened.key"
        :opened
        @show="shown = $event"
      />
      <MtEmpty
        v-else-if="view === 'find'"
        class="welcome"
        description="Drop a Sketch file here, or the saved JSON of a Figma file. Then click a part of it."
      >
        <MtButton type="primary" @click="picker!.click()">Choose a design</MtButton>
        <MtButton @click="view = 'browse'">Browse the components</MtButton>
      </MtEmpty>
      <Browse v-if="view === 'browse'" @show="shown = $event" />
      <Duplicates v-if="view === 'duplicates'" @show="shown = $event" />
    </main>
    <Details :entry="shown" @close="shown = undefined" />
  </div>
</template>
