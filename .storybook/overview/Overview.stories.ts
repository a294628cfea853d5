import type { Meta, StoryObj } from '@storybook/vue3'
import { h } from 'vue'
import { loadPages } from '../contents'
import Landing from './Landing.vue'

export default { title: 'Overview', tags: ['!autodocs'] } satisfies Meta

export const Overview: StoryObj = {
  loaders: [async () => ({ pages: await loadPages() })],
  render: (_args, { loaded }) => ({ render: () => h(Landing, { pages: loaded.pages }) }),
}
