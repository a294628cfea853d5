import { MtRow } from '@mortise/row'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Row', component: MtRow } satisfies Meta<typeof MtRow>

export const Playground: StoryObj<typeof MtRow> = { args: { default: 'Hello' } }
export const Sizes = example('row/Sizes')
