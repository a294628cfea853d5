// Run by plain Node: loads built entries, renders each component, and prints the HTML by name.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const [how, ...names] = process.argv.slice(2)
const load = how === 'import' ? (name) => import(name) : createRequire(import.meta.url)
console.warn = console.error = (...parts) => assert.fail(parts.join(' '))

const { createSSRApp, h } = await load('vue')
const { renderToString } = await load('vue/server-renderer')
const { MtForm } = await load('@mortise/form')
const { MtWizardStep } = await load('@mortise/wizard')

/** Of the parts that cannot stand alone, each in the same package. */
const PARENTS = {
  MtBreadcrumbItem: 'MtBreadcrumb',
  MtCollapseItem: 'MtCollapse',
  MtDescriptionsItem: 'MtDescriptions',
  MtDropdownItem: 'MtDropdown',
  MtDropdownMenu: 'MtDropdown',
  MtMenuItem: 'MtMenu',
  MtStep: 'MtSteps',
  MtSubMenu: 'MtMenu',
  MtTableColumn: 'MtTable',
  MtTabPane: 'MtTabs',
  MtVirtualRows: 'MtTable',
}

/** What a component cannot render without. */
const needs = {
  MtMenuItem: { props: { index: 'one' } },
  MtSubMenu: { props: { index: 'one' } },
  MtWizard: { parent: MtForm, slot: () => h(MtWizardStep, { title: 'One' }) },
  MtWizardStep: { props: { title: 'One' } },
  MtOption: { props: { value: 1 } },
  MtOptionGroup: { props: { label: 'One' } },
  MtErrorSummary: { parent: MtForm },
  MtFieldArray: { parent: MtForm, props: { prop: 'rows' } },
}

const rendered = {}
for (const name of names) {
  const module = await load(name)
  if (name === '@mortise/validator') {
    const { errors } = await module.validate({ a: 'x' }, { a: 'email' })
    assert.deepEqual(errors, { a: 'a must be a valid email address' })
  }
  if (module.MtMessage) {
    module.MtMessage.success('Harmless on a server').close()
    module.MtMessage.closeAll()
    assert.equal(await module.MtMessage.confirm('Sure?'), false)
  }
  if (module.MtMessageBox) await assert.rejects(module.MtMessageBox.confirm('Sure?'), /^cancel$/)
  module.MtNotification?.success('Harmless on a server').close()
  module.MtNotification?.closeAll()
  module.MtLoading?.service().close()
  for (const [key, component] of Object.entries(module)) {
    if (!key.startsWith('Mt') || !component.install || !component.name) continue
    const { parent = module[PARENTS[key]], props, slot = () => 'Content' } = needs[key] ?? {}
    const own = () => h(component, props, slot)
    const app = createSSRApp({ render: () => (parent ? h(parent, null, own) : own()) })
    assert.equal(app.use(component).component(key), component)
    rendered[key] = await renderToString(app)
  }
}
console.log(JSON.stringify(rendered))
