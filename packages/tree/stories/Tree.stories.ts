import { MtTree } from '@mortise/tree'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-tree',
  title: 'Data/Tree',
  component: MtTree as object,
} satisfies Meta

export const Permissions = example('tree/Permissions', 'Saved keys come back as they were saved.')
export const LargeAndLazy = example('tree/LargeAndLazy', 'The archive fails at the first try.')
