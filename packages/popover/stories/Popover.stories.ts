import { MtPopover } from '@mortise/popover'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Popover', component: MtPopover } satisfies Meta

export const Filters = example('popover/Filters')
