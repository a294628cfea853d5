import { MtImage } from '@mortise/image'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Image', component: MtImage } satisfies Meta<typeof MtImage>

export const Playground: StoryObj<typeof MtImage> = { args: { default: 'Hello' } }
export const Sizes = example('image/Sizes')
