import { resolve } from 'node:path'
import type { StorybookConfig } from '@storybook/vue3-vite'
import vue from '@vitejs/plugin-vue'
import { mergeConfig } from 'vite'
import { writeGuides } from './write-guides.ts'

const config: StorybookConfig = {
  stories: ['./overview/*.stories.ts', writeGuides(), '../packages/*/stories/*.stories.ts'],
  previewAnnotations: (others = []) => [...others, resolve('.storybook/pages/annotations.ts')],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  framework: {
    name: '@storybook/vue3-vite',
    options: { docgen: { plugin: 'vue-component-meta', tsconfig: 'tsconfig.json' } },
  },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  viteFinal: (base) =>
    mergeConfig(
      { plugins: [vue()] },
      mergeConfig(base, {
        resolve: {
          // From source, so that nothing has to be built first.
          alias: [
            { find: /^@mortise\/([^/]+)$/, replacement: resolve('packages/$1/src/index.ts') },
            { find: /^@mortise\/([^/]+)\/(.+)$/, replacement: resolve('packages/$1/src/$2.ts') },
          ],
        },
        // The static build keeps the development warnings, which the browser tests treat as faults.
        define: { 'process.env.NODE_ENV': '"development"' },
        build: { chunkSizeWarningLimit: 2000 },
      }),
    ),
}

export default config
