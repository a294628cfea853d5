import { MtRemote } from '@mortise/remote'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-remote',
  title: 'General/Remote',
  component: MtRemote as object,
} satisfies Meta

export const Loaded = example('remote/Loaded')
