import { MtPopover } from '@mortise/popover'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-popover',
  title: 'Overlays/Popover',
  component: MtPopover,
} satisfies Meta

export const Filters = example('popover/Filters')
