import { MtCascader } from '@mortise/cascader'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Cascader', component: MtCascader } satisfies Meta<
  typeof MtCascader
>

export const Playground: StoryObj<typeof MtCascader> = {
  args: { 'aria-label': 'Cascader' } as object,
}
export const Sizes = example('cascader/Sizes')
