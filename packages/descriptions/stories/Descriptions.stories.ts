import { MtDescriptions, MtDescriptionsItem } from '@mortise/descriptions'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-descriptions',
  title: 'Data/Descriptions',
  component: MtDescriptions,
  subcomponents: { MtDescriptionsItem },
} satisfies Meta<typeof MtDescriptions>

export const Order = example('descriptions/Order')
