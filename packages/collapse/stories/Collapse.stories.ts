import { MtCollapse, MtCollapseItem } from '@mortise/collapse'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-collapse',
  title: 'Layout/Collapse',
  component: MtCollapse,
  subcomponents: { MtCollapseItem },
} satisfies Meta<typeof MtCollapse>

export const Sections = example('collapse/Sections')
