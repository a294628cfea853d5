import { configureRemote, MtRemote, remoteControl } from '@mortise/remote'
import { MtSchemaForm } from '@mortise/schema-form'
import { createApp, h, reactive } from 'vue'

const state = reactive({ remotes: [] as object[], value: 1, heard: [] as unknown[], config: null })
const controls = { counter: remoteControl({ src: '/Counter.vue', props: ['src'] }) }

const app = createApp(() => [
  ...state.remotes.map((props) =>
    h(
      MtRemote,
      {
        modelValue: state.value,
        'onUpdate:modelValue': (value: number) => (state.value = value),
        onLoadError: ({ message }: Error) => state.heard.push(message),
        ...props,
      } as never,
      { unit: ({ many }: { many: boolean }) => (many ? 'boards' : 'board') },
    ),
  ),
  state.config &&
    h(MtSchemaForm, {
      config: state.config,
      controls,
      'onUpdate:modelValue': (values) => state.heard.push(values),
    }),
])
configureRemote(app, {
  origins: new URLSearchParams(location.search).getAll('origin'),
  modules: { shop: { currency: 'EUR' } },
})
app.mount('#app')
Object.assign(window, { state })
