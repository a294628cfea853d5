import { expect, test } from '@playwright/test'
import { addComponent, publishComponent } from '../../packages/catalog/src/deliver'
import { scratch, startRegistry } from '../install/registry'
import { run } from '../support/shell'
import { expectSameLook, harvested, PAGE, pathsOf, square, textIn, write, type Files } from './apps'

const INSTALL = 'npm install --ignore-scripts --no-audit --no-fund --prefer-offline'
const main = (css: string) =>
  `import { createApp } from 'vue'\nimport App from './App.vue'\nimport '${css}'\ncreateApp(App).mount('#app')`
const config = (imports = '', plugins = '') => `import vue from '@vitejs/plugin-vue'\n${imports}
  export default { plugins: [vue(), ${plugins}], resolve: { alias: { '@': import.meta.dirname + '/src' } } }`

const APPS: Record<string, { packages: object; files: Files; packed: string; install: string[] }> =
  {
    'vite-5-sass': {
      packages: {
        vite: '^5',
        '@vitejs/plugin-vue': '^5',
        sass: '^1',
        'unplugin-vue-components': '^0.27',
      },
      packed: 'src/styles/_sizes.scss',
      install: ['sass'],
      files: {
        'vite.config.js': config(
          `import auto from 'unplugin-vue-components/vite'`,
          'auto({ dts: false })',
        ),
        'src/main.js': main('./styles/page.scss'),
        'src/styles/page.scss': `@use 'sizes'; body { font: 16px/#{sizes.$line} sans-serif }`,
        'src/styles/_sizes.scss': '$line: 20px;',
        'src/art/dots.svg': square('lavender'),
        'src/components/TinyDot.vue': `<template><b :class="$style.dot">•</b></template>
        <style module>.dot { color: green }</style>`,
        'src/components/PriceTag.vue': `<script>export default { data: () => ({ price: 9 }) }</script>
        <template><i><tiny-dot /> {{ price }} €</i></template>`,
        'src/Card.vue': `<script setup>defineProps(['title'])</script>
        <template><div>{{ title }} <PriceTag /></div></template>
        <style scoped lang="scss">@use '@/styles/sizes';
        div { width: 200px; height: sizes.$line * 2; background: url('@/art/dots.svg'); i { color: red } }</style>`,
      },
    },
    'vite-7-tailwind': {
      packages: {
        vite: '^7',
        '@vitejs/plugin-vue': '^6',
        tailwindcss: '^4',
        '@tailwindcss/vite': '^4',
      },
      packed: 'src/icons/star.svg',
      install: [],
      files: {
        'vite.config.js': config(`import tailwind from '@tailwindcss/vite'`, 'tailwind()'),
        'src/main.js': main('./page.css'),
        'src/page.css': `@import 'tailwindcss'; @theme { --color-brand: #0a7 }`,
        'src/icons/star.svg': square('gold'),
        'src/Card.vue': `<script setup>
        defineProps(['title'])
        const star = new URL('./icons/star.svg', import.meta.url).href
        </script>
        <template><div class="flex w-60 gap-2 rounded-lg bg-brand p-4"><img :src="star" class="size-6"><b>{{ title }}</b></div></template>
        <style scoped>@reference '@/page.css'; b { @apply text-white underline }</style>`,
      },
    },
  }

async function installed(name: string, packages: object, files: Files): Promise<string> {
  const manifest = {
    name,
    type: 'module',
    dependencies: { vue: '^3.5.0' },
    devDependencies: packages,
  }
  const root = write(scratch(name), {
    'package.json': JSON.stringify(manifest),
    'index.html': PAGE,
    ...files,
  })
  await run(INSTALL, root)
  return root
}

for (const [name, { packages, files, packed, install }] of Object.entries(APPS)) {
  test(`a component of ${name} looks the same once published, and once added`, async ({ page }) => {
    const App = `<script setup>import Card from '@/Card.vue'</script><template><Card title="Tea" /></template>`
    const { found, problems } = await harvested(
      await installed(name, packages, { ...files, 'src/App.vue': App }),
    )
    expect(problems).toEqual([])
    expect(pathsOf(found.Card)).toContain(packed)
    const plain = `import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }`
    const app = await installed(
      `${name}-empty`,
      { vite: '^7', '@vitejs/plugin-vue': '^6' },
      { 'vite.config.js': plain },
    )

    const { url: registry, close } = await startRegistry()
    const login = `${registry.slice(5)}/:_authToken=test\n`
    write(app, { '.npmrc': `@${name}:registry=${registry}\n${login}` })
    const before = process.env.npm_config_userconfig
    process.env.npm_config_userconfig = `${app}/.npmrc`
    try {
      const published = await publishComponent(found.Card, { registry })
      expect(published).toEqual({ name: `@${name}/card`, version: '0.1.0', needs: [] })
      await expect(publishComponent(found.Card, { registry })).rejects.toThrow(/could not publish/)
      await run(`${INSTALL} ${published.name}`, app)
      await expectSameLook(page, app, published.name, found.Card)
    } finally {
      if (before) process.env.npm_config_userconfig = before
      else delete process.env.npm_config_userconfig
      close()
    }

    const added = await addComponent(found.Card, { app })
    expect(Object.keys(added.install)).toEqual(install)
    expect(textIn(app, 'src/components/Card/Card.vue')).not.toContain('@/')
    if (install.length) await run(`${INSTALL} ${install.join(' ')}`, app)
    await expectSameLook(page, app, `/${added.entry}`, found.Card)
  })
}
