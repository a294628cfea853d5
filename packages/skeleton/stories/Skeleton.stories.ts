import { MtSkeleton, MtSkeletonItem } from '@mortise/skeleton'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-skeleton',
  title: 'Feedback/Skeleton',
  component: MtSkeleton,
  subcomponents: { MtSkeletonItem },
} satisfies Meta<typeof MtSkeleton>

export const Profile = example('skeleton/Profile')
