import { MtMessageBox } from '@mortise/message-box'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Message box', component: MtMessageBox } satisfies Meta<
  typeof MtMessageBox
>

export const Playground: StoryObj<typeof MtMessageBox> = { args: { default: 'Hello' } }
export const Sizes = example('message-box/Sizes')
