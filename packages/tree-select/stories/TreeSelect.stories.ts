import { MtTreeSelect } from '@mortise/tree-select'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Tree select', component: MtTreeSelect } satisfies Meta<
  typeof MtTreeSelect
>

export const Playground: StoryObj<typeof MtTreeSelect> = {
  args: { 'aria-label': 'Tree select' } as object,
}
export const Sizes = example('tree-select/Sizes')
