<script setup lang="ts">
import { checkbox as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import {
  fieldKey,
  joinIds,
  namedGroupAttrs,
  postedValue,
  provideCascade,
  toChoice,
} from '@mortise/utils/internal'
import { provide, useAttrs, useId } from 'vue'
import Checkbox from './Checkbox.vue'
import { groupKey } from './context'
import type { CheckboxGroupProps } from './types'

defineOptions({ name: 'MtCheckboxGroup', inheritAttrs: false })

const props = withDefaults(defineProps<CheckboxGroupProps>(), {
  disabled: undefined,
  validateEvent: true,
})

/** The ticked values. With none, it is `[]`. */
const model = defineModel<readonly unknown[] | null>()

const emit = defineEmits<{
  /** A person ticked or unticked a box. */
  change: [values: unknown[]]
}>()

defineSlots<{
  /** `MtCheckbox` or `MtCheckboxButton` children. */
  default?(): unknown
}>()

const attrs = useAttrs()
const control = useFormControl(props, { group: true })
const t = useTexts('checkbox', english)
const requiredId = useId()

// The group is the item's control, and its boxes are not.
provide(fieldKey, null)
provideCascade(props)
provide(groupKey, {
  props,
  control,
  get values() {
    return Array.isArray(model.value) ? model.value : []
  },
  set(values) {
    model.value = values
    emit('change', values)
  },
})

/** ARIA has no "required" or "invalid" for a group: it says the one in words, its boxes the other. */
function groupAttrs(): object {
  const field = { ...control.attrs, 'aria-required': undefined, 'aria-invalid': undefined }
  field['aria-describedby'] = joinIds(
    field['aria-describedby'],
    control.attrs['aria-required'] && requiredId,
  )
  return namedGroupAttrs(attrs, field)
}
</script>

<template>
  <div class="mt-checkbox-group mt-tick-box-group" role="group" v-bind="groupAttrs()">
    <slot>
      <Checkbox
        v-for="(option, at) in options?.map(toChoice)"
        :key="at"
        :value="option.value"
        :label="option.label ?? postedValue(option.value)"
        :disabled="option.disabled || undefined"
      />
    </slot>
    <span v-if="control.attrs['aria-required']" :id="requiredId" hidden>{{ t('required') }}</span>
  </div>
</template>
