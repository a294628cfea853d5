import { MtDivider } from '@mortise/divider'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-divider',
  title: 'Layout/Divider',
  component: MtDivider,
} satisfies Meta<typeof MtDivider>

export const Playground: StoryObj<typeof MtDivider> = { args: { default: 'or continue with' } }
export const Variants = example('divider/Variants')
