import { MtAside, MtContainer, MtFooter, MtHeader, MtMain } from '@mortise/container'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-container',
  title: 'Layout/Container',
  component: MtContainer,
  subcomponents: { MtHeader, MtAside, MtMain, MtFooter },
} satisfies Meta<typeof MtContainer>

export const Page = example('container/Page')
