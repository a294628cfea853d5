<script>
import { MtDivider, MtInput, MtButton, useForm } from '@mortise/ui'

export default {
  components: { MtDivider, MtInput, MtButton },
  setup: () => ({ form: useForm({ initialValues: { note: '' } }) }),
}
</script>

<template>
  <MtDivider>Later</MtDivider>
  <MtInput v-model="form.model.note" aria-label="Note" />
  <MtButton>Keep</MtButton>
</template>
