import { MtTooltip } from '@mortise/tooltip'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-tooltip',
  title: 'Overlays/Tooltip',
  component: MtTooltip,
} satisfies Meta

export const Hints = example('tooltip/Hints')
