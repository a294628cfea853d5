import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { scratch } from '../install/registry'
import { bareApp, square, write } from './apps'

export const SECRET = 'hunter2'

/** An app with hash routes under a base, and with secrets in and beside it. */
export function shop(name: string, outside = ''): string {
  const root = bareApp(name, {
    'vite.config.js': `import vue from '@vitejs/plugin-vue'
      export default { base: '/shop/', plugins: [vue()], resolve: { alias: { '@': import.meta.dirname + '/src', '~art': import.meta.dirname + '/src/art' } } }`,
    '.env': `VITE_KEY=${SECRET}`,
    'public/stamp.svg': square('gold'),
    'src/main.js': `import { createApp, h } from 'vue'
      import App from './App.vue'
      import './page.css'
      document.documentElement.style.setProperty('--edge', 'orange')
      ${outside && `fetch('${outside}').catch(() => {})`}
      createApp(App).component('LibBadge', { name: 'LibBadge', render: () => h('b', 'New') }).mount('#app')`,
    'src/page.css':
      'body { font: 16px/20px sans-serif } .card { background: url(~art/dots.svg); border-top: 9px solid var(--edge) }',
    'src/art/dots.svg': square('lavender'),
    'src/art/logo.svg': square('teal'),
    'src/types.ts': 'export type Tone = string',
    'src/Later.vue': '<template><p>Later</p></template>',
    'src/texts/en.json': '{}',
    'src/Unused.vue': '<template><p>Unused</p></template>',
    'src/Pass.vue': '<template><slot /></template>',
    'src/parts/Price.vue': '<template><i>9 €</i></template><style scoped>i { color: red }</style>',
    'src/Card.vue': `<script setup lang="ts">
      import Price from '@/parts/Price.vue'
      import type { Tone } from '@/types'
      defineProps<{ title: string; tone: Tone }>()
      defineExpose({ more: () => import('@/Later.vue'), texts: import.meta.glob('@/texts/*.json') })
      </script>
      <template><div class="card" :style="{ color: tone }">
        <img src="./art/logo.svg"><img src="/stamp.svg">{{ title }} <Price />
      </div></template>
      <style scoped>.card { width: 200px; height: 40px }</style>`,
    'src/Account.vue': `<script setup>
      defineProps(['address', 'password', 'plan'])
      defineExpose({ env: () => new URL('../.env', import.meta.url), key: () => import('./link.js') })
      </script><template><p><LibBadge /></p></template>`,
    'src/App.vue': `<script setup>
      import { ref } from 'vue'
      import Account from './Account.vue'
      import Card from './Card.vue'
      import Pass from './Pass.vue'
      const hash = ref(location.hash)
      addEventListener('hashchange', () => (hash.value = location.hash))
      const address = '/?k=' + import.meta.env.VITE_KEY
      const isIn = () => localStorage.user
      </script>
      <template>
        <Teleport v-if="hash === '#/account'" to="body"><Account v-if="isIn()" :address password="hunter2" plan="pro" /></Teleport>
        <Transition v-else><Pass><Card title="Tea" tone="navy" /></Pass></Transition>
        <Card title="Coffee" tone="navy" />
        <template v-if="hash === '#/all'"><Card v-for="n in 9" title="Milk" :tone="'#' + n + '00'" /></template>
        <div style="position: fixed; top: 0; width: 99px; height: 30px; background: black" />
      </template>`,
  })
  write(scratch(), { [`${name}-outside.js`]: `export default '${SECRET}'` })
  symlinkSync(scratch(`${name}-outside.js`), join(root, 'src/link.js'))
  return root
}
