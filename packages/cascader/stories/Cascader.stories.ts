import { MtCascader } from '@mortise/cascader'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-cascader',
  title: 'Pickers/Cascader',
  component: MtCascader as object,
} satisfies Meta

export const Regions = example('cascader/Regions', 'Over 3,000 provinces, cities and districts.')
