import { MtUpload } from '@mortise/upload'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Upload', component: MtUpload } satisfies Meta<typeof MtUpload>

export const Playground: StoryObj<typeof MtUpload> = { args: { 'aria-label': 'Upload' } as object }
export const Sizes = example('upload/Sizes')
