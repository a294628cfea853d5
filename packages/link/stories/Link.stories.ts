import { MtLink } from '@mortise/link'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-link', title: 'General/Link', component: MtLink } satisfies Meta<
  typeof MtLink
>

export const Types = example('link/Types')
