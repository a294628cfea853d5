import { MtMenu } from '@mortise/menu'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Menu', component: MtMenu } satisfies Meta<typeof MtMenu>

export const Playground: StoryObj<typeof MtMenu> = { args: { default: 'Hello' } }
export const Sizes = example('menu/Sizes')
