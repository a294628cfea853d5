import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-loading', title: 'Feedback/Loading' } satisfies Meta

export const Covers = example(
  'loading/Covers',
  '`v-loading` takes a boolean, or `text`, `background` and `customClass`. `MtLoading.service` takes those and a `target`.',
)
