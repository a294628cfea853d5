import { MtDialog } from '@mortise/dialog'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Dialog', component: MtDialog } satisfies Meta<typeof MtDialog>

export const Playground: StoryObj<typeof MtDialog> = { args: { default: 'Hello' } }
export const Sizes = example('dialog/Sizes')
