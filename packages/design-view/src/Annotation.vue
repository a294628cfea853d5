<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton } from '@mortise/button'
import { fillCode } from '@mortise/design-library/internal'
import { MtLink } from '@mortise/link'
import { MtRadioGroup } from '@mortise/radio'
import { computed, shallowRef, watch } from 'vue'
import { titleOf, type MarkState } from './use-marks'

const { marks } = defineProps<{ marks: MarkState }>()

const KNOWN_BY = { marker: 'its marker layer', symbol: 'its symbol', name: 'its master’s name' }

const { chosen, platform } = marks
const block = shallowRef<HTMLElement>()
const status = shallowRef('')
const samples = computed(() => chosen.value?.component?.samples ?? [])
const names = computed(() => samples.value.map((each, at) => each.platform ?? `Sample ${at + 1}`))
const at = computed(() => Math.max(0, names.value.indexOf(platform.value!)))
const docs = computed(
  () => samples.value[at.value]?.docs ?? samples.value.find((each) => each.docs)?.docs,
)
const filled = computed(() => {
  const sample = samples.value[at.value]
  return sample?.code ? fillCode(sample.code, chosen.value!.layer, sample.platform) : undefined
})
const code = computed(() => filled.value?.code)
const listed = (texts: string[]): string =>
  texts
    .slice(0, 8)
    .map((each) => `“${each.slice(0, 60)}”`)
    .join(', ') + (texts.length > 8 ? '…' : '')
watch(code, () => (status.value = ''))

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.value!)
    status.value = 'Copied'
  } catch {
    // A page that came over plain http has no clipboard.
    getSelection()!.selectAllChildren(block.value!)
    status.value = 'Selected: copy it with your keyboard'
  }
}
</script>

<template>
  <div v-if="chosen?.component" class="view-annotation">
    <div>
      <h3>{{ titleOf(chosen.component) }}</h3>
      <p class="view-muted">A library component, known by {{ KNOWN_BY[chosen.finding!.by] }}</p>
    </div>
    <MtRadioGroup
      v-if="names.length > 1"
      :model-value="at"
      :options="names.map((label, value) => ({ label, value }))"
      type="button"
      size="small"
      aria-label="Platform"
      @change="platform = names[$event as number]"
    />
    <pre v-if="code" ref="block" tabindex="0" role="group" aria-label="Code">{{ code }}</pre>
    <p v-if="filled?.sampleTexts.length" class="view-muted">
      <strong>Not from the design:</strong> {{ listed(filled.sampleTexts) }}
    </p>
    <p v-if="filled?.unusedTexts.length" class="view-muted">
      <strong>In the design, and not in the code:</strong> {{ listed(filled.unusedTexts) }}
    </p>
    <div class="view-annotation__actions">
      <MtButton v-if="code" size="small" type="primary" @click="copy">Copy the code</MtButton>
      <MtLink v-if="docs" :href="docs" target="_blank" type="primary">Docs</MtLink>
      <span class="view-muted" role="status">{{ status }}</span>
    </div>
  </div>
  <MtAlert
    v-else-if="chosen?.suggestion"
    type="warning"
    :closable="false"
    :title="`A suggestion only: ${chosen.suggestion.name}, ${Math.round(chosen.suggestion.score * 100)}% alike`"
  >
    From {{ chosen.suggestion.project }} {{ chosen.suggestion.path }}.
    {{ chosen.suggestion.reason }}
  </MtAlert>
</template>
