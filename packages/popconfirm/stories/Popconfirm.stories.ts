import { MtPopconfirm } from '@mortise/popconfirm'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-popconfirm',
  title: 'Overlays/Popconfirm',
  component: MtPopconfirm,
} satisfies Meta

export const Deleting = example(
  'popconfirm/Deleting',
  'The second file cannot be deleted, so its question stays open.',
)
