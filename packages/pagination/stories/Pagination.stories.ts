import { MtPagination } from '@mortise/pagination'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-pagination',
  title: 'Data/Pagination',
  component: MtPagination,
} satisfies Meta<typeof MtPagination>

export const Layouts = example('pagination/Layouts')
