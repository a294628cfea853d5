<script setup lang="ts">
import { ArrowUp, Plus, Trash } from '@lucide/vue'
import { MtButton } from '@mortise/button'
import { MtFieldArray, MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'

const form = useForm({
  initialValues: { guests: [{ name: 'Ash' }, { name: '' }] },
  rules: { guests: { type: 'array', min: 1, max: 4 }, 'guests.*.name': 'required' },
})
</script>

<template>
  <MtForm :form class="wide">
    <MtFieldArray v-slot="{ fields, push, move, remove }" prop="guests" label="The guest list">
      <MtFormItem
        v-for="{ key, index, path } in fields"
        :key
        :prop="`${path}.name`"
        :label="`Guest ${index + 1}`"
      >
        <MtInput v-model="form.model.guests[index].name" style="flex: 1" />
        <MtButton
          :icon="ArrowUp"
          :aria-label="`Move guest ${index + 1} up`"
          :disabled="!index"
          @click="move(index, index - 1)"
        />
        <MtButton :icon="Trash" :aria-label="`Remove guest ${index + 1}`" @click="remove(index)" />
      </MtFormItem>
      <MtButton :icon="Plus" @click="push({ name: '' })">Add a guest</MtButton>
    </MtFieldArray>
    <MtButton type="primary" native-type="submit">Send invitations</MtButton>
  </MtForm>
</template>
