import type { Locale } from '@mortise/locale'
import { configure, type ConfigProviderProps } from '@mortise/utils'
import { setup, type Preview } from '@storybook/vue3'
import { h, shallowReactive } from 'vue'
import './preview.css'

// The bridge's would give every story Element's sizes.
import.meta.glob(['../packages/*/src/*.css', '!../packages/element-bridge/**'], { eager: true })

const modules = import.meta.glob<{ default?: Locale }>('../packages/locale/src/*.ts', {
  eager: true,
})
const locales = Object.values(modules).flatMap((module) => module.default ?? [])

const config = shallowReactive<ConfigProviderProps>({})
const page = shallowReactive<Record<string, string>>({})
setup((app) => configure(app, config))

const toolbar = (
  title: string,
  icon: 'mirror' | 'ruler' | 'collapse' | 'transfer' | 'globe',
  items: string[],
) => ({
  description: title,
  toolbar: { title, icon, items, dynamicTitle: true },
})

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: toolbar('Theme', 'mirror', ['light', 'dark', 'auto']),
    size: toolbar('Size', 'ruler', ['small', 'default', 'large']),
    density: toolbar('Density', 'collapse', ['default', 'compact']),
    direction: toolbar('Direction', 'transfer', ['ltr', 'rtl']),
    locale: toolbar(
      'Locale',
      'globe',
      locales.map(({ name }) => name),
    ),
  },
  initialGlobals: {
    theme: 'light',
    size: 'default',
    density: 'default',
    direction: 'ltr',
    locale: 'en',
  },
  decorators: [
    (story, { globals, viewMode }) => {
      const locale = locales.find(({ name }) => name === globals.locale)
      const dir = locale?.dir === 'rtl' ? 'rtl' : globals.direction
      Object.assign(config, { size: globals.size, locale })
      Object.assign(page, {
        'data-theme': globals.theme,
        'data-density': globals.density,
        dir,
        lang: globals.locale,
      })
      // On a docs page the switches apply to the examples, and not to Storybook's own text.
      for (const [name, value] of Object.entries(page)) {
        if (viewMode === 'story') document.documentElement.setAttribute(name, value)
        else document.documentElement.removeAttribute(name)
      }
      const content = story()
      return { render: () => h('div', { class: 'story', ...page }, h(content)) }
    },
  ],
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true },
    controls: {
      expanded: true,
      exclude: /^(key|ref|ref_for|ref_key|class|style|\$slots|onVue:.*)$/,
    },
    options: {
      storySort: {
        method: 'alphabetical',
        order: [
          'Overview',
          'Guides',
          ['Installation', 'Forms', 'Rules', '*', 'Contributing'],
          'Screens',
          'Forms',
          'Inputs',
          'Pickers',
          'Data',
          'Overlays',
          'Feedback',
          'Navigation',
          'Layout',
          'General',
          '*',
          'Theme',
        ],
      },
    },
  },
}

export default preview
