import { MtTreeSelect } from '@mortise/tree-select'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-treeselect',
  title: 'Pickers/Tree select',
  component: MtTreeSelect as object,
} satisfies Meta

export const Departments = example('tree-select/Departments')
