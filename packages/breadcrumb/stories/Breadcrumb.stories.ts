import { MtBreadcrumb, MtBreadcrumbItem } from '@mortise/breadcrumb'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-breadcrumb',
  title: 'Navigation/Breadcrumb',
  component: MtBreadcrumb,
  subcomponents: { MtBreadcrumbItem },
} satisfies Meta<typeof MtBreadcrumb>

export const Trails = example('breadcrumb/Trails')
