import { MtUpload } from '@mortise/upload'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-upload',
  title: 'Inputs/Upload',
  component: MtUpload,
} satisfies Meta<typeof MtUpload>

export const Claim = example('upload/Claim')
