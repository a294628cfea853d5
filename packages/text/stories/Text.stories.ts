import { MtText } from '@mortise/text'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Text', component: MtText } satisfies Meta<typeof MtText>

export const Playground: StoryObj<typeof MtText> = { args: { default: 'Hello' } }
export const Sizes = example('text/Sizes')
