import { MtScrollbar } from '@mortise/scrollbar'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-scrollbar',
  title: 'Layout/Scrollbar',
  component: MtScrollbar,
} satisfies Meta<typeof MtScrollbar>

export const Lists = example('scrollbar/Lists')
