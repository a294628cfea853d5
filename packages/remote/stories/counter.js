import { h } from 'vue'

export default {
  props: ['modelValue'],
  emits: ['update:modelValue'],
  setup:
    (props, { emit, slots }) =>
    () =>
      h('button', { onClick: () => emit('update:modelValue', props.modelValue + 1) }, [
        slots.default(),
        `: ${props.modelValue}`,
      ]),
}
