/** @jest-environment node */
import { moved, movedFile, movedTemplate } from './moved'

const from = (names: string, path = 'element-plus') => `import ${names} from '${path}'\n`
const UI = '@mortise/ui'

it.each([
  [
    from('{ ElMessage }') + 'ElMessage("ElMessage")',
    from('{ MtMessage }', UI) + 'MtMessage("ElMessage")',
  ],
  [from('{ ElMessage as say }') + 'say("a")', from('{ MtMessage as say }', UI) + 'say("a")'],
  [from('type { FormRules, TabPaneName }'), from('type { FormRules, TabName as TabPaneName }', UI)],
  [from('{ dayjs, type FormRules }'), from('{ type FormRules }', UI) + from('{ dayjs }')],
  ["export { ElTag } from 'element-plus'", `export { MtTag as ElTag } from '${UI}'`],
  [from('{ ElTag }') + 'export { ElTag }', from('{ MtTag }', UI) + 'export { MtTag as ElTag }'],
  [
    'a({ ElMessage }, b.ElMessage, { components: { ElTag } })',
    'a({ ElMessage: MtMessage }, b.ElMessage, { components: { MtTag } })',
  ],
  [
    from('type { ElForm }') + 'let a: InstanceType<typeof ElForm>',
    `let a: import('${UI}').FormInstance`,
  ],
  [
    from('type { MenuInstance }') + 'let a: MenuInstance',
    `let a: InstanceType<typeof import('${UI}').MtMenu>`,
  ],
  [
    from('{\n  ElTag, // a\n  ElAffix,\n  ElCard,\n}'),
    from('{ ElAffix }') + from('{\n  MtTag, // a\n  MtCard,\n}', UI),
  ],
  [
    from('{ FormRules }') + 'a({ validator(r, v) {} })',
    from('{ FormRules }', UI) + 'a({ validator(r, v: any) {} })',
  ],
  ['let a: ReturnType<typeof ElLoading.service>', 'let a: ReturnType<typeof MtLoading.service>'],
  ['ElLoading.service({\n  lock: true,\n  text,\n})', 'MtLoading.service({\n  text,\n})'],
  [from('zh', 'element-plus/dist/locale/zh-cn.mjs'), from('zh', `${UI}/locale/zh-CN`)],
  [from('{ ptBr }', 'element-plus/es/locale'), from('ptBr', `${UI}/locale/pt-BR`)],
  [
    'const o = { dangerouslyUseHTMLString: true }\nElMessageBox.alert(a + b, o)',
    "import { h } from 'vue'\nconst o = { }\nMtMessageBox.alert(h('div', { innerHTML: a + b }), o)",
  ],
])('moves %j', (before, after) => {
  expect(movedFile('a.ts', before).code).toBe(after)
})

it.each([
  [
    'ElMessage({ message, dangerouslyUseHTMLString: true })',
    'edit ElMessage dangerouslyUseHTMLString',
  ],
  ['ElMessage(h("b"))', 'edit ElMessage with a node'],
  ['ElMessage.primary("a")', 'edit ElMessage.primary'],
  ['ElNotification({ offset: 9 })', 'check ElNotification offset'],
  [from('pl', 'element-plus/es/locale/lang/pl'), 'edit The locale pl'],
  [from('de', 'element-plus/es/locale/lang/de') + 'de.el', 'edit de.el'],
  ['h(ElTable), refs[name].doLayout()', 'edit .doLayout'],
  ['const controls = { date: ElDatePicker }', 'kept ElDatePicker'],
  ["const field = { tag: 'el-input', key: id + 'el-menu-item' }", "kept 'el-input'"],
  ["const all = require('element-plus')", "kept require('element-plus')"],
])('lists %s', (code, finding) => {
  expect(movedFile('a.ts', code).found).toEqual([finding])
})

it('imports both where one tag moves and another stays', () => {
  const { script } = movedTemplate(
    '<el-tree /><el-tree draggable />',
    `<script setup>\n${from('{ ElTree }')}</script>`,
  )
  expect(script).toContain(from('{ MtTree }', UI) + from('{ ElTree }'))
})

const MANIFEST =
  '{\n  "dependencies": {\n    "element-plus": "^2.9.0",\n    "vue": "^3.4.1"\n  }\n}\n'
const WITH_PLUGIN = {
  'package.json': MANIFEST,
  'tsconfig.json': '{ // Kept\n "compilerOptions": { "types": ["element-plus/global"], } }',
  'main.ts': `import ElementPlus from "element-plus";
import "element-plus/dist/index.css";
import "element-plus/theme-chalk/dark/css-vars.css";
import de from "element-plus/es/locale/lang/de";
createApp(App).use(ElementPlus, { locale: de, zIndex: 3000 }).mount("#app");
`,
}

it('leaves nothing of Element in an app that needs none', () => {
  const { text, names } = moved({ ...WITH_PLUGIN, 'A.vue': '<template><el-tag /></template>' })
  expect(text('main.ts')).toBe(`import Mortise from "@mortise/ui";
import "@mortise/ui/style.css";
import "@mortise/element-bridge/style.css";
import de from "@mortise/ui/locale/de";
createApp(App).use(Mortise, { locale: de }).mount("#app");
`)
  const { dependencies } = JSON.parse(text('package.json'))
  expect(Object.keys(dependencies)).toEqual(['@mortise/element-bridge', UI, 'vue'])
  expect(dependencies.vue).toBe('^3.5.2')
  expect(text('tsconfig.json')).toContain(`// Kept\n "compilerOptions": { "types": ["${UI}"], }`)
  expect(names).not.toContain('element-plus-leftovers.ts')
})

it('registers and styles what stays, and keeps the global services', () => {
  const { text } = moved({
    ...WITH_PLUGIN,
    'A.vue': `<template><el-transfer @change="$message('a')" /></template>`,
  })
  expect(text('main.ts')).toContain('}).use(elementPlusLeftovers).mount')
  expect(text('main.ts')).toContain('import "element-plus/es/components/transfer/style/css";')
  const leftovers = text('element-plus-leftovers.ts')
  for (const part of [
    "app.component('ElTransfer', ElTransfer)",
    'locales: [de]',
    '$message: MtMessage',
  ])
    expect(leftovers).toContain(part)
  expect(text('package.json')).toContain('"element-plus"')
})

it('keeps all of Element for a library that is built on it', () => {
  const { text, found } = moved({
    ...WITH_PLUGIN,
    'package.json': MANIFEST.replace('"vue"', '"grid"'),
    'node_modules/grid/package.json': '{ "peerDependencies": { "element-plus": "2" } }',
  })
  expect(found).toContain('check grid')
  expect(text('main.ts')).toContain('element-plus/dist/index.css')
})

it.each([
  ['<el-tag />', 'MortiseResolver({ ui: true, importStyle: false })]', false],
  ['<el-tag /><el-affix />', 'importStyle: false }), ElementPlusResolver()]', true],
])('sets up the resolver for %s', (markup, resolvers, keepsElement) => {
  const { text } = moved({
    'vite.config.ts':
      from('{ ElementPlusResolver }', 'unplugin-vue-components/resolvers') +
      'a([ElementPlusResolver()])',
    'auto.d.ts':
      'declare global {\n  const ElMessage: (typeof import("element-plus/es"))["ElMessage"]\n}',
    '.eslintrc-auto-import.json': '{ "globals": { "ElMessage": true } }',
    'A.vue': `<template>${markup}</template>`,
  })
  expect(text('vite.config.ts')).toContain(resolvers)
  expect(text('vite.config.ts').includes('{ ElementPlusResolver }')).toBe(keepsElement)
  expect(text('auto.d.ts')).toContain(`const MtMessage: (typeof import("${UI}"))["MtMessage"]`)
  expect(text('.eslintrc-auto-import.json')).toContain('"MtMessage"')
  expect(text('main.ts')).toMatch(/^import '@mortise\/ui\/style.css'\n/)
})

it('takes Element out of a chunk that would hold all of it', () => {
  const config = (names: string) => `a({ manualChunks: { ui: [${names}] } })`
  expect(movedFile('vite.config.ts', config("'element-plus', 'b'")).code).toBe(config("'b'"))
})
