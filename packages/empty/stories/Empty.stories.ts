import { MtEmpty } from '@mortise/empty'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Empty', component: MtEmpty } satisfies Meta<typeof MtEmpty>

export const Uses = example('empty/Uses')
