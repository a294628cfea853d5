import { MtPopconfirm } from '@mortise/popconfirm'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Popconfirm', component: MtPopconfirm } satisfies Meta<
  typeof MtPopconfirm
>

export const Playground: StoryObj<typeof MtPopconfirm> = { args: { default: 'Hello' } }
export const Sizes = example('popconfirm/Sizes')
