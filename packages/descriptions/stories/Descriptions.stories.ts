import { MtDescriptions } from '@mortise/descriptions'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Descriptions', component: MtDescriptions } satisfies Meta<
  typeof MtDescriptions
>

export const Playground: StoryObj<typeof MtDescriptions> = { args: { default: 'Hello' } }
export const Sizes = example('descriptions/Sizes')
