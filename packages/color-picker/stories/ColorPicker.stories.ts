import { MtColorPicker } from '@mortise/color-picker'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-color-picker',
  title: 'Pickers/Color picker',
  component: MtColorPicker,
} satisfies Meta

export const Brand = example('color-picker/Brand', 'Type `teal`, `f80` or `hsl(20 90% 50%)`.')
