import { MtSkeleton } from '@mortise/skeleton'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Skeleton', component: MtSkeleton } satisfies Meta<
  typeof MtSkeleton
>

export const Playground: StoryObj<typeof MtSkeleton> = { args: { default: 'Hello' } }
export const Sizes = example('skeleton/Sizes')
