// Mounts one control of the built packages, in the surroundings that a test asks for.
import * as ui from '@mortise/ui'
import css from '@mortise/ui/style.css?inline'
import { createApp, h, reactive, ref, type App, type Component, type VNode } from 'vue'
import { comparableOf, deepFreeze, nameOf, type Fixture } from '../fixture'

export interface Scene {
  /** The index of the sample to start from. By default it starts empty. */
  sample?: number
  inside?: 'label' | 'dialog' | 'shadow root' | 'plain form'
  disabledBy?: 'prop' | 'form' | 'fieldset'
  parent?: 'refuses' | 'replaces'
  isNameless?: boolean
}

const modules = import.meta.glob<Fixture[]>('../../../packages/*/tests/*.contract.ts', {
  eager: true,
  import: 'default',
})
const fixtures = deepFreeze(Object.values(modules).flat())
let app: App | undefined

function makeStage(inside: Scene['inside']): HTMLElement {
  const host = document.createElement(inside === 'dialog' ? 'dialog' : 'div')
  document.body.replaceChildren(host)
  const root = inside === 'shadow root' ? host.attachShadow({ mode: 'open' }) : host
  const stage = document.createElement('div')
  stage.style.width = '24rem'
  root.append(Object.assign(document.createElement('style'), { textContent: css }), stage)
  if (host instanceof HTMLDialogElement) host.showModal()
  return stage
}

function mount(name: string, { sample, inside, disabledBy, parent, isNameless }: Scene) {
  const fixture = fixtures.find((each) => nameOf(each) === name)!
  const valueOf = (at?: number) => (at === undefined ? fixture.empty : fixture.samples[at].value)
  const comparable = (value: unknown) => comparableOf(fixture, value)
  const model = ref({ a: valueOf(sample) })
  const log = reactive({ emitted: [] as unknown[], sent: [] as unknown[] })

  function onUpdate(value: unknown) {
    log.emitted.push(value)
    if (parent !== 'refuses') model.value.a = parent ? valueOf(1) : deepFreeze(value)
  }

  function control(): VNode {
    const own = h((ui as Record<string, unknown>)[fixture.component] as Component, {
      ...fixture.props,
      name: isNameless ? undefined : 'a',
      modelValue: model.value.a,
      'onUpdate:modelValue': onUpdate,
      disabled: disabledBy === 'prop' || undefined,
    })
    const marked = h('div', { id: 'control', style: 'width: 100%' }, own)
    if (inside === 'label') return h('label', [h('span', { id: 'caption' }, 'Caption'), marked])
    return disabledBy === 'fieldset' ? h('fieldset', { disabled: true }, marked) : marked
  }

  const around = (field: VNode) => [
    h('button', { id: 'before', type: 'button' }, 'Before'),
    field,
    h('button', { id: 'submit' }, 'Submit'),
    h('button', { id: 'reset', type: 'reset' }, 'Reset'),
  ]

  function render(): VNode {
    if (inside === 'plain form') {
      const onSubmit = (event: Event) => (event.preventDefault(), log.sent.push(model.value.a))
      return h('form', { onSubmit }, around(control()))
    }
    const onSubmit = ({ a }: { a: unknown }) => log.sent.push(a)
    return h(
      ui.MtForm as Component,
      { model: model.value, disabled: disabledBy === 'form' || undefined, onSubmit },
      () => around(h(ui.MtFormItem, { prop: 'a', label: 'Field' }, control)),
    )
  }

  app?.unmount()
  const stage = makeStage(inside)
  ;(app = createApp(render)).mount(stage)
  return {
    swap: (at?: number) => void (model.value = { a: valueOf(at) }),
    state: () => ({
      ...JSON.parse(
        JSON.stringify({
          emitted: log.emitted.map(comparable),
          sent: log.sent.map(comparable),
          model: comparable(model.value.a),
        }),
      ),
      shown: fixture.read(stage.querySelector('#control')!, fixture.props ?? {}),
      posted: [...new FormData(stage.querySelector('form')!).values()].map((each) =>
        each instanceof File ? each.name : each,
      ),
      hasPopup: !!stage.querySelector(':popover-open'),
    }),
  }
}

Object.assign(window, { mount, isProduction: process.env.NODE_ENV === 'production' })
