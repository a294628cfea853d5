import { MtSwitch } from '@mortise/switch'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-switch',
  title: 'Inputs/Switch',
  component: MtSwitch,
} satisfies Meta

export const Playground: StoryObj = { args: { activeText: 'Send receipts' } }
export const States = example('switch/States')
