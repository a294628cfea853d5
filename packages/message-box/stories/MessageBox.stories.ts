import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-message-box', title: 'Overlays/Message box' } satisfies Meta

export const Service = example(
  'message-box/Service',
  '`alert`, `confirm` and `prompt` take a message, a title and options. They resolve on confirm and reject on cancel.',
)
