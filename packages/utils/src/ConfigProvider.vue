<script lang="ts">
import { defineComponent, inject, onMounted, onUnmounted, provide, type PropType } from 'vue'
import { configKey, guestsKey, useConfig } from './context'
import { offerToPage } from './page'
import type { ConfigProviderProps as Config } from './types'
import { slotOutlet, useOwner } from './vue-internals'

/** Sets the size, locale and messages of everything inside it. It renders no element. */
export default /* @__PURE__ */ defineComponent({
  name: 'MtConfigProvider',
  inheritAttrs: false,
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
    const config: Config = {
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
    }
    provide(configKey, config)
    inject(guestsKey, null)?.onConfig(config)

    const self = useOwner()!
    let withdraw: (() => void) | undefined
    // One that wraps the whole app speaks for the page, before the app's own config does.
    onMounted(() => (withdraw = offerToPage(config, self.$el === self.$root?.$el)))
    onUnmounted(() => withdraw?.())
    return () => slotOutlet(slots, 'default')
  },
})
</script>
