import { MortiseResolver } from '@mortise/resolver'
import vue from '@vitejs/plugin-vue'
import Components from 'unplugin-vue-components/vite'
import { defineConfig, type Plugin } from 'vite'
import { createApi } from './server/api.js'

/** For a back end of your own, drop this and set `server.proxy`. */
const api: Plugin = {
  name: 'admin-api',
  configureServer: ({ middlewares }) => void middlewares.use('/api', createApi()),
  configurePreviewServer: ({ middlewares }) => void middlewares.use('/api', createApi()),
}

export default defineConfig({
  // `@mortise/ui` types its components in templates, so no declarations need writing.
  plugins: [vue(), Components({ resolvers: [MortiseResolver({ ui: true })], dts: false }), api],
  // Or the dev server would reload the page as it meets each component's styles.
  optimizeDeps: { exclude: ['@mortise/ui'] },
  server: { host: '127.0.0.1' },
})
