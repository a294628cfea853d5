import type { StoryObj } from '@storybook/vue3'
import { h, type Component } from 'vue'

const components = import.meta.glob<Component>('../packages/*/stories/*.vue', { import: 'default' })
const sources = import.meta.glob<string>('../packages/*/stories/*.vue', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** A story that renders `packages/<package>/stories/<file>.vue` and offers that file to copy. */
export function example(name: `${string}/${string}`, description?: string): StoryObj {
  const path = `../packages/${name.replace('/', '/stories/')}.vue`
  if (!sources[path]) throw new Error(`There is no example at ${path}`)
  return {
    loaders: [async () => ({ example: await components[path]() })],
    render: (_args, { loaded }) => ({ render: () => h(loaded.example) }),
    parameters: {
      controls: { disable: true },
      docs: {
        source: { code: sources[path], language: 'html' },
        description: { story: description },
      },
    },
  }
}
