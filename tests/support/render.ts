import { MtButton } from '@mortise/button'
import { MtErrorSummary, MtFieldArray, MtForm, MtFormBoundary } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtConfigProvider } from '@mortise/utils'
import userEvent from '@testing-library/user-event'
import { mount } from '@vue/test-utils'
import { createSSRApp, nextTick, type Component } from 'vue'
import { renderToString } from 'vue/server-renderer'

export { screen, within } from '@testing-library/dom'
export { takeLogged } from './logged'

const common = {
  MtButton,
  MtConfigProvider,
  MtErrorSummary,
  MtFieldArray,
  MtForm,
  MtFormBoundary,
  MtFormItem,
  MtInput,
}

type Scope = Record<string, unknown>

/** A name in `scope` that starts with a capital is a component. A function is run as `setup`. */
export function toComponent(template: string, scope: Scope | (() => Scope)): Component {
  const named = typeof scope === 'function' ? [] : Object.entries(scope)
  const components = Object.fromEntries(named.filter(([name]) => /^[A-Z]/.test(name)))
  return {
    template,
    components: { ...common, ...components },
    setup: typeof scope === 'function' ? scope : () => scope,
  }
}

/** Mounts a template in the document, with the form's components at hand. */
export const render = (template: string, scope: Scope | (() => Scope) = {}, global = {}) =>
  mount(toComponent(template, scope), {
    attachTo: document.body,
    global: { stubs: { transition: false, 'transition-group': false }, ...global },
  })

export const renderOnServer = (template: string, scope: Scope | (() => Scope) = {}) =>
  renderToString(createSSRApp(toComponent(template, scope)))

/** Renders on a server, lets `inspect` see that HTML in the document, then hydrates it. */
export async function hydrate(template: string, scope: Scope | (() => Scope), inspect = () => {}) {
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = await renderOnServer(template, scope)
  const app = createSSRApp(toComponent(template, scope))
  try {
    inspect()
    app.mount(root)
    await settle()
    inspect()
    app.unmount()
  } finally {
    root.remove()
  }
}

/** Lets promises and renders run out, with no timer, so it also works with fake ones. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 40; turn++) await nextTick()
}

type User = ReturnType<typeof userEvent.setup>

const advanceTimers = (ms: number) => void ('clock' in setTimeout && jest.advanceTimersByTime(ms))

/** A person's actions, each followed by all that it sets off. */
export const user = new Proxy({} as User, {
  get:
    (_, action: 'click') =>
    async (...args: [Element]) => {
      await userEvent.setup({ advanceTimers })[action](...args)
      await settle()
    },
})

export function deferred<T = unknown>() {
  let resolve!: (value?: T) => void
  let reject!: (error: unknown) => void
  const promise = new Promise<T | undefined>((yes, no) => ([resolve, reject] = [yes, no]))
  return { promise, resolve, reject }
}
