import type { FormInstance } from '@mortise/form'
import { MtWizard, MtWizardStep, type WizardInstance } from '@mortise/wizard'
import { reactive, ref } from 'vue'
import {
  deferred,
  hydrate,
  render,
  screen,
  settle,
  takeLogged,
  user,
} from '../../../tests/support/render'

const parts = { MtWizard, MtWizardStep }
const step = (key: string, attributes = '') =>
  `<MtWizardStep title="${key.toUpperCase()}" ${attributes}><MtFormItem prop="${key}" label="${key}" required><MtInput v-model="model.${key}" /></MtFormItem></MtWizardStep>`
const heading = () => screen.getByRole('heading')
const press = (name: string | RegExp) => user.click(screen.getByRole('button', { name }))
const statuses = () =>
  screen.getAllByRole('listitem').map((item) => item.textContent!.match(/\((.*)\)/)![1])

function setup(steps: string, values = {}, rules = {}) {
  const model = reactive({ a: '', b: '', c: '', ...values })
  const [submit, form, wizard, current] = [
    jest.fn(),
    ref<FormInstance>(),
    ref<WizardInstance>(),
    ref<string>(),
  ]
  render(
    `<MtForm ref="form" :model="model" :rules="rules" @submit="submit"><MtWizard ref="wizard" v-model:step="current">${steps}</MtWizard></MtForm>`,
    { ...parts, model, rules, submit, form, wizard, current },
  )
  return { model, submit, form: form.value!, wizard: wizard.value!, current }
}

it('checks only its step, moves focus, keeps values, and submits at the end', async () => {
  const { form, submit, current } = setup(step('a') + step('b', 'name="second" description="More"'))
  await press('Next')
  expect([form.errors, statuses()]).toEqual([{ a: 'a is required' }, ['Has errors', 'Not started']])
  await user.keyboard('x{Enter}')
  expect([form.errors, current.value]).toEqual([{}, 'second'])
  expect(heading()).toHaveFocus()
  expect(heading()).toHaveAccessibleDescription('Step 2 of 2')
  await user.keyboard('{Tab}y')
  await press('Back')
  expect(screen.getByRole('textbox')).toHaveValue('x')
  await user.dblClick(screen.getByRole('button', { name: 'Next' }))
  expect(submit).not.toHaveBeenCalled()
  await press('Submit')
  expect(submit.mock.calls).toEqual([[{ a: 'x', b: 'y', c: '' }]])
})

it('returns to the first step that fails the last check, or that the server refuses', async () => {
  const { model, form, submit } = setup(step('a') + step('b') + step('c'), {
    a: 'x',
    b: 'x',
    c: 'x',
  })
  await press('Next')
  await press('Next')
  model.b = ''
  await press('Submit')
  expect(screen.getByRole('textbox', { name: 'b' })).toHaveFocus()
  await user.keyboard('y{Enter}')
  submit.mockImplementation(() => form.setErrors({ c: 'No', a: 'Taken' }))
  await press('Submit')
  expect(screen.getByRole('textbox', { name: 'a' })).toHaveFocus()
  expect(statuses()).toEqual(['Has errors', 'Not started', 'Has errors'])
})

it('follows a conditional step, and stops at it on the way forward', async () => {
  const { model, current } = setup(step('a') + step('b', 'v-if="model.a.length > 1"') + step('c'), {
    a: 'x',
  })
  await press('Next')
  await press(/^A/)
  await user.type(screen.getByRole('textbox'), 'y')
  await press(/^C/)
  expect([heading().textContent, statuses()]).toEqual([
    'B',
    ['Completed', 'In progress', 'Not started'],
  ])
  model.a = 'x'
  await settle()
  expect([heading().textContent, current.value]).toEqual(['C', 'C'])
})

it('skips optional steps, the last one too, and drops what was typed in them', async () => {
  const { submit } = setup(step('a', 'optional') + step('b') + step('c', 'optional'), { b: 'x' })
  await user.type(screen.getByRole('textbox'), 'half')
  await press('Skip')
  expect(screen.getAllByRole('listitem')[0]).toHaveTextContent('Skipped')
  await press('Next')
  await press('Skip')
  expect(submit.mock.calls).toEqual([[{ a: '', b: 'x', c: '' }]])
  expect(screen.getByRole('textbox', { name: 'c' })).toBeVisible()
})

it('moves one step for two presses during an async check', async () => {
  const answer = deferred()
  const { wizard } = setup(
    step('a') + step('b') + step('c'),
    { a: 'x', b: 'x' },
    { a: { asyncValidator: () => answer.promise } },
  )
  const presses = [wizard.next(), wizard.next()]
  await settle()
  expect(screen.getByRole('button', { name: 'Next' })).toHaveAttribute('aria-busy', 'true')
  answer.resolve()
  expect(await Promise.all(presses)).toEqual([true, false])
  await settle()
  expect(heading()).toHaveTextContent('B')
})

it('has its list and current step in server HTML', async () => {
  await hydrate(
    `<MtForm :model="model"><MtWizard step="B">${step('a') + step('b')}</MtWizard></MtForm>`,
    { ...parts, model: { a: '', b: '' } },
    () => {
      expect(screen.getByRole('listitem', { current: 'step' })).toHaveTextContent('B')
      expect(screen.getByRole('textbox')).toHaveAccessibleName('b')
    },
  )
})

it.each([
  [step('a', 'name="A"') + step('b', 'name="A"'), 'Two steps of MtWizard are named "A"'],
  ['<p />', 'takes only MtWizardStep'],
])('refuses wrong children (%#)', (children, reason) => {
  expect(() => setup(children)).toThrow(reason)
  takeLogged()
})

/** The page renders between the two clicks, as it does for a person. */
async function doubleClick(name: string | RegExp) {
  const button = screen.getByRole('button', { name })
  for (const detail of [1, 2]) {
    button.dispatchEvent(new MouseEvent('click', { detail, bubbles: true, cancelable: true }))
    await settle()
  }
}

it('moves one step for a double click on Skip or Back', async () => {
  const { submit } = setup(step('a', 'optional') + step('b', 'optional') + step('c', 'optional'))
  await doubleClick('Skip')
  expect(heading()).toHaveTextContent('B')
  await doubleClick('Skip')
  expect([heading().textContent, submit.mock.calls]).toEqual(['C', []])
  await doubleClick('Back')
  expect(heading()).toHaveTextContent('B')
})

it('stops at an unseen step for a double click on a later one', async () => {
  const { model } = setup(step('a') + step('b', 'v-if="model.c"') + step('c'), { a: 'x', b: 'x' })
  await press('Next')
  await press('Back')
  model.c = 'x'
  await settle()
  await doubleClick(/^C/)
  expect(heading()).toHaveTextContent('B')
})

describe('a title that changes', () => {
  const about = (key: string) => step(key).replace(/title="\w"/, `:title="'About ' + model.${key}"`)

  it('keeps its step, with focus, and the model follows it', async () => {
    const { current } = setup(about('a') + about('b') + step('c'), { a: 'Ash' })
    await press('Next')
    const box = screen.getByRole('textbox')
    // On the way, it equals the first step's.
    await user.type(box, 'Ashley')
    expect(box).toHaveFocus()
    expect([heading().textContent, current.value]).toEqual(['About Ashley', 'About Ashley'])
    expect(statuses()).toEqual(['Completed', 'In progress', 'Not started'])
    current.value = 'About Ash'
    await settle()
    expect(screen.getByRole('textbox')).toHaveAccessibleName('a')
  })

  it('keeps its step skipped', async () => {
    const { model } = setup(about('a').replace('>', ' optional>') + step('b'))
    await press('Skip')
    model.a = 'Ash'
    await settle()
    expect(screen.getAllByRole('listitem')[0]).toHaveTextContent(/About Ash.*Skipped/)
  })

  it.each([
    [':key="name" :title="`Guest ${at + 1}`"', 'Guest 1'],
    [':key="at" :title="name"', 'y'],
    [':title="name"', 'y'],
  ])('stays on a v-for step when one before it goes (%s)', async (attributes, title) => {
    const { model, current } = setup(
      `<MtWizardStep v-for="(name, at) in model.a" ${attributes}><input :aria-label="name" /></MtWizardStep>`,
      { a: 'xyz' },
    )
    await press('Next')
    model.a = 'yz'
    await settle()
    expect([heading().textContent, current.value]).toEqual([title, title])
    expect(screen.getByRole('textbox')).toHaveAccessibleName('y')
  })
})
