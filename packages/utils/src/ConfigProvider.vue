<script lang="ts">
import { defineComponent, provide, renderSlot, type PropType } from 'vue'
import { configKey, useConfig } from './context'
import type { ConfigProviderProps as Config } from './types'

/** Sets the size, locale and messages of everything inside it. It renders no element. */
export default /* @__PURE__ */ defineComponent({
  name: 'MtConfigProvider',
  props: {
    /** The size of every control inside that names none. */
    size: String as PropType<Config['size']>,
    /** Disables every control inside that does not say otherwise. */
    disabled: { type: Boolean, default: undefined },
    /** The language of every text and message, from `@mortise/locale`. */
    locale: Object as PropType<Config['locale']>,
    /** Validation messages by key, which replace the locale's. */
    messages: Object as PropType<Config['messages']>,
  },
  setup(props, { slots }) {
    const above = useConfig()
    provide(configKey, {
      get size() {
        return props.size ?? above.size
      },
      get disabled() {
        return props.disabled ?? above.disabled
      },
      get locale() {
        return props.locale ?? above.locale
      },
      get messages() {
        return { ...above.messages, ...props.messages }
      },
    })
    return () => renderSlot(slots, 'default')
  },
})
</script>
