<script setup lang="ts">
import { watchEffect } from 'vue'
import { useRoute } from 'vue-router'
import { locale, t } from './settings'

const route = useRoute()
watchEffect(() => {
  const { title } = route.meta
  document.title = title ? `${t.value[title]} · ${t.value.app}` : t.value.app
})
</script>

<template>
  <MtConfigProvider :locale><RouterView /></MtConfigProvider>
</template>
