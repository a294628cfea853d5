<script setup lang="ts">
import { Languages, Moon, Sun } from '@lucide/vue'
import { computed } from 'vue'
import { language, t, theme } from '../settings'

const other = computed(() => (language.value === 'en' ? 'zh-CN' : 'en'))
const isDark = computed(() => theme.value === 'dark')
</script>

<template>
  <MtSpace :size="4">
    <MtButton text :icon="Languages" :lang="other" @click="language = other">{{
      t.otherLanguage
    }}</MtButton>
    <MtButton
      text
      circle
      :icon="isDark ? Sun : Moon"
      :aria-label="isDark ? t.toLight : t.toDark"
      @click="theme = isDark ? 'light' : 'dark'"
    />
  </MtSpace>
</template>
