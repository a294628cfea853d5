import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-notification', title: 'Feedback/Notification' } satisfies Meta

export const Service = example(
  'notification/Service',
  'A notification takes `title`, `message`, `type`, `duration`, `position`, `showClose`, `onClick` and `onClose`.',
)
