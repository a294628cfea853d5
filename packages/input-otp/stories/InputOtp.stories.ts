import { MtInputOtp } from '@mortise/input-otp'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-input-otp',
  title: 'Inputs/Input OTP',
  component: MtInputOtp,
} satisfies Meta

export const Codes = example('input-otp/Codes', 'Paste `123 456`, or a whole text message.')
