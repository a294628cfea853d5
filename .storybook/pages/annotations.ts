import type { Preview } from '@storybook/vue3'
import { lazy } from 'react'

export default {
  // Lazy, so that a story does not load the docs' code and every README.
  parameters: { docs: { page: lazy(() => import('./component-page')) } },
} satisfies Preview
