import { MtInputOtp } from '@mortise/input-otp'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Input otp', component: MtInputOtp } satisfies Meta<
  typeof MtInputOtp
>

export const Playground: StoryObj<typeof MtInputOtp> = {
  args: { 'aria-label': 'Input otp' } as object,
}
export const Sizes = example('input-otp/Sizes')
