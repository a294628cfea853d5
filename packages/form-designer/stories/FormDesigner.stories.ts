import { MtFormDesigner } from '@mortise/form-designer'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Forms/Form designer', component: MtFormDesigner } satisfies Meta

export const Booking = example('form-designer/Booking')
export const Empty = example('form-designer/Empty')
