import { MtDrawer } from '@mortise/drawer'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-drawer',
  title: 'Overlays/Drawer',
  component: MtDrawer,
} satisfies Meta

export const Sides = example('drawer/Sides')
