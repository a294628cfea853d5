import { MtAvatar } from '@mortise/avatar'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-avatar',
  title: 'Data/Avatar',
  component: MtAvatar,
} satisfies Meta<typeof MtAvatar>

export const People = example('avatar/People')
