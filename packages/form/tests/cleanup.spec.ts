import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { computed, createApp, h, nextTick, ref, type Ref } from 'vue'
import { remote, renderOnServer, settle } from './helpers'

/** Vue's own record of what listens to a ref. */
const isWatched = (source: Ref<unknown>) =>
  !!(source as unknown as { dep: { subs: unknown } }).dep.subs

it('leaves no watcher, timer or listener after 1,000 forms', async () => {
  jest.useFakeTimers()
  // jsdom's selector engine adds two listeners of its own at its first use.
  document.body.matches('p')
  const listeners = new Set<string>()
  for (const target of [document, window] as EventTarget[]) {
    jest.spyOn(target, 'addEventListener').mockImplementation((type) => void listeners.add(type))
    jest
      .spyOn(target, 'removeEventListener')
      .mockImplementation((type) => void listeners.delete(type))
  }
  const [a, b, on] = [ref(''), ref(''), ref(true)]
  const { calls, asyncValidator } = remote()
  const rules = {
    a: { asyncValidator, when: () => on.value },
    b: { asyncValidator, debounce: 100 },
  }
  const schema = { '~standard': { version: 1, validate: () => new Promise(() => {}) } }
  const form = () =>
    h(MtForm, { model: { a, b }, rules, schema, validateOn: 'change' } as never, () =>
      ['a', 'b'].map((prop) => h(MtFormItem, { prop }, () => h(MtInput))),
    )

  for (let round = 0; round < 20; round++) {
    const app = createApp(() => Array.from({ length: 50 }, form))
    app.mount(document.createElement('div'))
    a.value = b.value = `${round}`
    await nextTick()
    expect([
      isWatched(a),
      isWatched(on),
      jest.getTimerCount() >= 150,
      listeners.has('mousedown'),
    ]).not.toContain(false)
    app.unmount()
  }
  await settle()

  expect(calls).toHaveLength(1000)
  expect(calls.every(({ signal }) => signal.aborted)).toBe(true)
  expect([a, b, on].map(isWatched)).toEqual([false, false, false])
  expect(listeners.has('mousedown')).toBe(false)
  // Vue's development build keeps one timer of its own, for its devtools.
  expect(jest.getTimerCount()).toBeLessThanOrEqual(1)
  expect([...listeners]).toEqual([])
})

it('subscribes to nothing that outlives a server request', async () => {
  const [on, plain] = [ref(true), ref(true)]
  const when = jest.fn(() => on.value)
  await renderOnServer('<p>{{ shown }}</p>', () => ({ shown: computed(() => plain.value) }))
  await renderOnServer(
    '<MtForm :model="{ a: 1 }" :rules="rules"><MtFormItem prop="a"><MtInput /></MtFormItem></MtForm>',
    {
      rules: { a: { required: true, when } },
    },
  )
  // Vue 3.6 leaves every `computed` of a server render linked to what it read, an app's own too.
  expect(isWatched(on) && !isWatched(plain)).toBe(false)

  expect(when).toHaveBeenCalled()
  when.mockClear()
  on.value = false
  await settle()
  expect(when).not.toHaveBeenCalled()
})
