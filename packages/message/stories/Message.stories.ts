import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-message', title: 'Feedback/Message' } satisfies Meta

export const Service = example(
  'message/Service',
  'A message takes `message`, `type`, `duration`, `showClose`, `grouping` and `onClose`. `confirm` takes `title`, `type`, `confirmButtonText` and `cancelButtonText`.',
)
