import { MtConfigProvider } from '@mortise/utils'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-config-provider',
  title: 'Theme/Config provider',
  component: MtConfigProvider,
} satisfies Meta<typeof MtConfigProvider>

export const SizeAndLocale = example('utils/SizeAndLocale')
export const CustomControl = example(
  'utils/CustomControl',
  '`useFormControl` makes any control a field.',
)
