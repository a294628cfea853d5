import { MtBreadcrumb } from '@mortise/breadcrumb'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Breadcrumb', component: MtBreadcrumb } satisfies Meta<
  typeof MtBreadcrumb
>

export const Playground: StoryObj<typeof MtBreadcrumb> = { args: { default: 'Hello' } }
export const Sizes = example('breadcrumb/Sizes')
