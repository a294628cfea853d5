import { MtDescriptions, MtDescriptionsItem } from '@mortise/descriptions'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  title: 'Components/Descriptions',
  component: MtDescriptions,
  subcomponents: { MtDescriptionsItem },
} satisfies Meta<typeof MtDescriptions>

export const Order = example('descriptions/Order')
