import { MtDialog } from '@mortise/dialog'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-dialog',
  title: 'Overlays/Dialog',
  component: MtDialog,
} satisfies Meta

export const Kinds = example('dialog/Kinds')
