import { MtUpload } from '@mortise/upload'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Upload', component: MtUpload } satisfies Meta<typeof MtUpload>

export const Claim = example('upload/Claim')
