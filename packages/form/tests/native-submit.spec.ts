import { useForm, type FormInstance } from '@mortise/form'
import { fireEvent } from '@testing-library/dom'
import { ref } from 'vue'
import { z } from 'zod'
import { box, deferred, item, render, renderForm, screen, settle, user } from './helpers'

const BOTH = { initialValues: { a: '', b: '' }, rules: { b: 'required' } }

describe('a view that has left the page', () => {
  it('runs its handler no more, and every rule counts again', async () => {
    const [shown, submit, onSubmit] = [ref(true), jest.fn(), jest.fn()]
    let form!: FormInstance<{ a: string; b: string }>
    render(`<MtForm v-if="shown" :form="form" @submit="submit">${item('b')}</MtForm>`, () => ({
      form: (form = useForm({ ...BOTH, onSubmit })),
      shown,
      submit,
    }))
    shown.value = false
    await settle()
    expect((await form.submit()).errors).toEqual({ b: 'b is required' })
    form.model.b = 'x'
    await form.submit()
    expect([submit.mock.calls.length, onSubmit.mock.calls.length]).toEqual([0, 1])
  })

  it('gives way to the one that takes its place', async () => {
    const [first, log] = [ref(true), [] as number[]]
    let form!: FormInstance
    render(
      '<MtForm v-if="first" :form="form" @submit="log.push(1)" /><MtForm v-else :form="form" @submit="log.push(2)" />',
      () => ({ form: (form = useForm()), first, log }),
    )
    first.value = false
    await form.submit()
    expect(log).toEqual([2])
  })
})

it('runs the handler of the form that was submitted, where two render one', async () => {
  const log: number[] = []
  render(
    '<MtForm v-for="at in 2" :form="form" @submit="log.push(at)"><button>Go {{ at }}</button></MtForm>',
    () => ({ form: useForm(), log }),
  )
  for (const at of [1, 2]) await user.click(screen.getByText(`Go ${at}`))
  expect(log).toEqual([1, 2])
})

it('awaits `@submit.once`, and runs it once', async () => {
  const request = deferred()
  const submit = jest.fn(() => request.promise)
  const { form } = renderForm({}, '', { attributes: '@submit.once="submit"', scope: { submit } })
  void form.submit()
  await settle()
  expect(form.submitting).toBe(true)
  request.resolve()
  await settle()
  await form.submit()
  expect(submit).toHaveBeenCalledTimes(1)
})

it('sends the values unchecked for a `formnovalidate` button, with that button', async () => {
  const onSubmit = jest.fn()
  renderForm({ ...BOTH, onSubmit }, item('b') + '<button formnovalidate>Draft</button>')
  await user.click(screen.getByText('Draft'))
  expect(onSubmit.mock.calls).toEqual([[{ a: '', b: '' }, screen.getByText('Draft')]])
})

describe('Enter', () => {
  it('is left to the browser where submit-on-enter is off', async () => {
    const onSubmit = jest.fn()
    const inputs = '<MtInput aria-label="A" /><MtInput aria-label="B" />'
    render(`<MtForm :model="{}" :submit-on-enter="false" @submit="onSubmit">${inputs}</MtForm>`, {
      onSubmit,
    })
    await user.type(screen.getByLabelText('A'), '{Enter}')
    expect(onSubmit).not.toHaveBeenCalled()
  })

  it('leaves focus for an input’s own `keyup` where the form has no handler', async () => {
    const search = jest.fn()
    renderForm(BOTH, item('a', '', '@keyup.enter="search"') + item('b'), { scope: { search } })
    await user.type(box('A'), '{Enter}')
    expect(search).toHaveBeenCalledTimes(1)
    expect(box('B')).toHaveFocus()
  })

  it('submits once while it is held', async () => {
    const onSubmit = jest.fn()
    renderForm({ initialValues: { a: '' }, onSubmit }, item('a'))
    for (const repeat of [false, true, true]) {
      fireEvent.keyDown(box('A'), { key: 'Enter', repeat })
      await settle()
    }
    expect(onSubmit).toHaveBeenCalledTimes(1)
  })

  it('ends the edit first, in a form with no button', async () => {
    const [onSubmit, change] = [jest.fn(), jest.fn()]
    renderForm(
      { initialValues: { a: '', b: '' }, onSubmit },
      '<input v-model.lazy="form.model.a" aria-label="A" />' + item('b', '', '@change="change"'),
      { scope: { change } },
    )
    await user.type(box('A'), 'x{Enter}')
    await user.type(box('B'), 'y{Enter}{Tab}')
    expect(onSubmit.mock.calls).toEqual([[{ a: 'x', b: '' }], [{ a: 'x', b: 'y' }]])
    expect(change.mock.calls).toEqual([['y']])
  })
})

describe('a refused submit always shows why', () => {
  const schema = z.union(
    [z.object({ a: z.literal('x') }), z.object({ a: z.literal('y') })],
    'Pick one',
  )
  const options = { initialValues: { a: '' }, schema } as never

  it('for an issue of the whole form, until it is mended', async () => {
    renderForm(options, item('a'))
    await user.type(box('A'), '{Enter}')
    expect(screen.getByRole('alert')).toHaveTextContent('Pick one')
    await user.keyboard('x')
    expect(screen.queryByRole('alert')).toBeNull()
  })

  it.each(['<MtErrorSummary />', `<p>{{ form.errors[''] }}</p>`])(
    'but not beside %s',
    async (own) => {
      renderForm(options, own + item('a'))
      await user.type(box('A'), '{Enter}')
      expect(screen.getAllByText('Pick one')).toHaveLength(1)
    },
  )

  it('for a server’s error that has no field', async () => {
    const { form } = renderForm({ onSubmit: () => form.setErrors({ '': 'Declined' }) }, '')
    await form.submit()
    await settle()
    expect(screen.getByRole('alert')).toHaveTextContent('Declined')
  })

  it('for a field in a hidden tab', async () => {
    renderForm(BOTH, `${item('a')}<div v-show="false">${item('b')}</div>`)
    await user.type(box('A'), '{Enter}')
    expect(screen.getByRole('alert')).toHaveTextContent('B is required')
  })
})

it('gives focus back to a control that lost it by being disabled during the submit', async () => {
  // A browser takes focus from a disabled input by itself. jsdom has to be made to.
  const onSubmit = () => {
    const other = document.body.appendChild(document.createElement('input'))
    other.focus()
    other.remove()
  }
  renderForm({ initialValues: { a: '' }, onSubmit }, item('a'), {
    attributes: ':disabled="form.submitting"',
  })
  await user.type(box('A'), '{Enter}')
  expect(box('A')).toHaveFocus()
})
