import { MtNotification } from '@mortise/notification'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Notification', component: MtNotification } satisfies Meta<
  typeof MtNotification
>

export const Playground: StoryObj<typeof MtNotification> = { args: { default: 'Hello' } }
export const Sizes = example('notification/Sizes')
