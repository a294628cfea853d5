<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { computed } from 'vue'
import { OWN_ICON, PALETTE } from './palette'
import { useDesigner, type TextKey } from './use-designer'

const { t, props, drag, typeName, add } = useDesigner()

const groups = computed(() => {
  const own = Object.keys(props.controls ?? {}).map((type) => [type, OWN_ICON])
  const builtIn = Object.entries(PALETTE).map(([name, icons]) => ({
    name,
    types: Object.entries(icons).filter(([type]) => !props.controls?.[type]),
  }))
  return [...builtIn, { name: 'own', types: own }].filter(({ types }) => types.length)
})

function onDragstart(event: DragEvent, type: string): void {
  event.dataTransfer?.setData('application/x-mortise-item', type)
  drag.value = { type }
}
</script>

<template>
  <div class="mt-form-designer__palette" role="group" :aria-label="t('palette')">
    <template v-for="{ name, types } in groups" :key="name">
      <h2>{{ t(name as TextKey) }}</h2>
      <MtButton
        v-for="[type, icon] in types"
        :key="type"
        size="small"
        draggable="true"
        @click="add(type)"
        @dragstart="onDragstart($event, type)"
      >
        <template #icon
          ><svg class="mt-form-designer__icon" viewBox="0 0 16 16" aria-hidden="true">
            <path :d="icon" /></svg
        ></template>
        {{ typeName(type) }}
      </MtButton>
    </template>
  </div>
</template>
