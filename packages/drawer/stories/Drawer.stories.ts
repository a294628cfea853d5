import { MtDrawer } from '@mortise/drawer'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Drawer', component: MtDrawer } satisfies Meta<typeof MtDrawer>

export const Playground: StoryObj<typeof MtDrawer> = { args: { default: 'Hello' } }
export const Sizes = example('drawer/Sizes')
