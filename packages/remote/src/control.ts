import { defineComponent, h, type Component } from 'vue'
import Remote from './Remote.vue'
import type { RemoteControlOptions } from './types'

/** A control for a JSON form. Its address is the app's, and no prop of a definition reaches it. */
export function remoteControl({ props: names = [], ...source }: RemoteControlOptions): Component {
  const declared = ['modelValue', ...names]
  return defineComponent(
    (props: Record<string, unknown>, { emit }) =>
      () => {
        const given = Object.entries(props).filter(([, value]) => value !== undefined)
        const onUpdate = (value: unknown): void => emit('update:modelValue', value)
        return h(Remote, {
          ...source,
          props: { ...Object.fromEntries(given), 'onUpdate:modelValue': onUpdate },
        })
      },
    { inheritAttrs: false, props: declared, emits: ['update:modelValue'] },
  )
}
