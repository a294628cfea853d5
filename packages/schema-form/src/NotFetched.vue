<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { schemaForm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'

defineProps<{ error?: Error }>()

const t = useTexts('schemaForm', english)
</script>

<template>
  <MtAlert class="mt-schema-form__alert" type="error" :title="t('notFetched')" :closable="false" />
</template>
