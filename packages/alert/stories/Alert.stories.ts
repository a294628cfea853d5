import { MtAlert } from '@mortise/alert'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-alert',
  title: 'Feedback/Alert',
  component: MtAlert,
} satisfies Meta

export const Playground: StoryObj = {
  args: { title: 'Your trial ends on Friday', description: 'Add a card to keep your projects.' },
}
export const Types = example('alert/Types')
