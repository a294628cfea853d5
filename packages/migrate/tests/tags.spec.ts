/** @jest-environment node */
import { moved, movedFile, movedTemplate } from './moved'

const FORM = 'reset-scope="fields" validate-on="change" sparse'
const TS = (code = '') => `<script setup lang="ts">${code}\n</script>`

it.each([
  ['<el-button>el-button</el-button >', '<mt-button>el-button</mt-button >'],
  ['<ElInput/><!-- <el-input> -->', '<MtInput/><!-- <el-input> -->'],
  ['<el-table-bar /><el-transfer />', '<el-table-bar /><el-transfer />'],
  [`<component :is="'el-tag'" />`, `<component :is="'mt-tag'" />`],
  ['<el-form :model />', `<mt-form :model ${FORM} />`],
  ['<el-form a v-bind="b" />', `<mt-form a ${FORM} v-bind="b" />`],
  ['<el-input-number\n  :max="1"\n/>', '<mt-input-number\n  :max="1"\n  clamp\n/>'],
  ['<el-select clearable />', '<mt-select clearable :value-on-clear="() => undefined" />'],
  ['<el-select clearable multiple />', '<mt-select clearable multiple />'],
  ['<el-select clearable valueOnClear="" />', '<mt-select clearable valueOnClear="" />'],
  [
    '<el-date-picker type="monthrange" />',
    '<mt-date-picker type="monthrange" value-format="Date" format="YYYY-MM" />',
  ],
  ['<el-date-picker :type value-format="x" />', '<mt-date-picker :type value-format="x" />'],
  ['<el-dialog\n  append-to-body\n  title="a" :z-index="9" />', '<mt-dialog\n  title="a" />'],
  [
    '<el-drawer><template #title>A</template></el-drawer>',
    '<mt-drawer><template #header>A</template></mt-drawer>',
  ],
  ['<el-switch @input="a" />', '<mt-switch @update:model-value="a" />'],
  ['<el-tree :draggable="false" />', '<mt-tree />'],
  ['<el-dropdown><Inbox /></el-dropdown>', '<mt-dropdown eager><Inbox /></mt-dropdown>'],
  [
    '<el-table row-key="id"><el-table-column type="selection" /></el-table>',
    '<mt-table row-key="id"><mt-table-column type="selection" :reserve-selection="false" /></mt-table>',
  ],
  ['<p v-loading="a" :element-loading-text="b" />', '<p v-loading="a" :mt-loading-text="b" />'],
])('moves %j', (before, after) => {
  expect(movedTemplate(before).code).toBe(after)
})

it.each([
  ['<el-col :push="2" />', 'edit <el-col> push'],
  ['<el-table @cell-contextmenu="a" />', 'edit <el-table> @cell-contextmenu'],
  ['<el-switch><template #active /></el-switch>', 'edit <el-switch> #active'],
  ['<el-input ref="a" @blur="$refs.a.resizeTextarea()" />', 'edit <el-input> .resizeTextarea'],
  ['<el-select><slot /><template #footer /></el-select>', 'edit <el-select> #footer'],
  ['<el-menu ellipsis />', 'check <el-menu> ellipsis'],
  ['<el-form @submit.prevent="a" />', 'check <el-form> @submit'],
  ['<el-select v-bind="a" />', 'check <el-select> v-bind'],
  ['<p v-infinite-scroll="a" />', 'kept v-infinite-scroll'],
])('lists %s', (markup, finding) => {
  expect(movedTemplate(markup).found).toEqual([finding])
})

it.each([
  ['<el-date-picker type="week" />', 'type'],
  ['<el-tree draggable />', 'draggable'],
  ['<el-tree ref="a" @node-click="$refs.a.store.reload()" />', '.store.reload'],
  ['<el-select><el-option /><template #footer /></el-select>', '#footer'],
  ['<el-dialog><div><el-tour /></div></el-dialog>', 'It holds el-tour'],
])('keeps %s, and says why', (markup, reason) => {
  const { code, report } = movedTemplate(markup)
  expect(code).toBe(markup)
  expect(report.findings[0]).toMatchObject({
    kind: 'kept',
    advice: expect.stringContaining(reason),
  })
})

it('keeps the options of a select that is named at run time, and all that the name may be', () => {
  const markup = '<component :is="`el-${kind}`"><el-option /></component>'
  const { text } = moved({
    'A.vue': `<template>${markup}</template>`,
    'main.ts': "import Element from 'element-plus'\napp.use(Element)\n",
  })
  expect(text('A.vue')).toContain(markup)
  expect(text('element-plus-leftovers.ts')).toContain("from 'element-plus/es/component'")
})

it('leaves a component of the app’s own, whatever its name', () => {
  const script = `<script setup>import ElTable from './Table.vue'</script>`
  expect(movedTemplate('<el-table />', script).code).toBe('<el-table />')
})

it('follows a template ref, however the script reaches it', () => {
  const { script, found } = movedTemplate(
    '<el-table ref="table" /><el-scrollbar ref="bar" />',
    TS(`
      const list = useTemplateRef('table')
      list.value!.doLayout()
      nextTick(() => proxy.$refs['table'].doLayout())
      const held = unref(table)
      held.store.states, held.clearSelection(), held.$el
      bar.value?.$refs.wrapRef.scrollTop, table.value.$refs.bodyWrapper`),
  )
  expect(script).not.toContain('doLayout')
  expect(script).toContain("('table')\n      nextTick(() => undefined)")
  expect(script).toContain('bar.value?.wrapRef.scrollTop')
  expect(found).toEqual(['edit <el-table> .store.states', 'edit <el-table> .$refs.bodyWrapper'])
})

it.each([
  ['<el-table-column v-slot="{ row }" :fixed />', 'v-slot="{ row }: any" :fixed="fixed as any"'],
  ['<el-table-column><template #default="s" /></el-table-column>', '#default="s: any"'],
  ['<el-select @change="typed" />', '@change="typed as any"'],
  ['<el-select @change="plain" />', '@change="plain"'],
  ['<el-select @change="v => typed(v)" />', '@change="(v: any) => typed(v)"'],
  ['<el-select @change="typed($event)" />', '@change="typed($event as any)"'],
])('in TypeScript alone, gives %s the types that it had', (markup, part) => {
  const script = TS('function typed(id: number) {}\nconst plain = () => {}')
  expect(movedTemplate(markup, script).code).toContain(part)
  expect(movedTemplate(markup).code).not.toContain('any')
})

it.each([
  ['<ElTag disableTransitions>a</ElTag>', '<MtTag>a</MtTag>'],
  ['<el-input-number {...a} />', '<mt-input-number clamp={true} {...a} />'],
  ['<ElDialog>{{ title: a }}</ElDialog>', '<MtDialog>{{ header: a }}</MtDialog>'],
  ['h(ElInputNumber)', 'h(MtInputNumber, { clamp: true })'],
  ['h(ElInputNumber, null, a)', 'h(MtInputNumber, { clamp: true }, a)'],
  ['h(ElInputNumber, props)', 'h(MtInputNumber, { clamp: true, ...props })'],
  [
    'h(ElInputNumber, { onInput })',
    "h(MtInputNumber, { clamp: true, 'onUpdate:modelValue': onInput })",
  ],
  ['h(ElDialog, { appendToBody: true, title })', 'h(MtDialog, { title })'],
  [
    "h(resolveComponent('el-alert'), () => a)",
    "h(resolveComponent('mt-alert'), { showIcon: false }, () => a)",
  ],
])('moves the render code %s', (before, after) => {
  expect(movedFile('a.tsx', before).code).toBe(after)
})

it('drops no prop that would leave a variable unused', () => {
  const { code, found } = movedTemplate('<el-dialog :z-index="top" />', TS('const top = 9'))
  expect([code, found]).toEqual(['<mt-dialog :z-index="top" />', ['check <el-dialog> z-index']])
})

it('tells a ref from data of the same name, and follows one that is taken apart', () => {
  const { found } = movedTemplate(
    '<el-form ref="form"><el-input v-model="form.a" /></el-form><el-tree ref="a" /><el-tree ref="b" />',
    '<script>const { a } = this.$refs; a.append(); list.map((a) => a.id)\nthis.$refs.b.getNode(1).setChecked()</script>',
  )
  expect(found).toEqual(['kept <el-tree>'])
})

it('moves a select whose options are in another file, and lists what it lacks', () => {
  const { found } = movedTemplate('<el-select><Woods /><template #header /></el-select>')
  expect(found).toEqual(['edit <el-select> #header'])
})

it.each([
  ['() => {}', ['edit <el-upload> http-request that never ends']],
  ['async () => {}', []],
])('judges the upload request %s', (request, findings) => {
  const markup = '<el-form><el-upload :http-request="send" /></el-form>'
  expect(movedTemplate(markup, TS(`const send = ${request}`)).found).toEqual(findings)
})
