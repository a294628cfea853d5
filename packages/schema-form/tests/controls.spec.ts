import { validateByConfig } from '@mortise/schema-form/server'
import { waitFor } from '@testing-library/dom'
import controls from '../stories/controls.json'
import { field, renderSchema, screen, user } from './helpers'

const lists = {
  places: async () => [
    { value: 'ie', label: 'Ireland', children: [{ value: 'cork', label: 'Cork' }] },
  ],
}

it('fetches its pickers, sends nothing until they are there, and then takes their values', async () => {
  const { form } = renderSchema(
    controls,
    { wood: 'oak' },
    { attributes: ':lists="lists"', scope: { lists } },
  )
  expect(form.valid).toBe(false)
  await screen.findByLabelText('Voucher')
  await user.click(await screen.findByLabelText('Place'))
  await user.click(await screen.findByText('Ireland'))
  await user.click(screen.getByText('Cork'))
  await user.upload(
    document.querySelector<HTMLElement>('[type=file]')!,
    new File(['x'], 'plan.pdf'),
  )
  await user.click(screen.getByText('Add'))
  expect((await form.check()).errors).toEqual({ 'lines.1.item': 'Item is required' })
  await user.keyboard('Dowels')
  expect((await form.check()).values).toMatchObject({
    place: ['ie', 'cork'],
    plans: [{ name: 'plan.pdf' }],
    gloss: 40,
    lines: [
      { item: 'Boards', count: 1 },
      { item: 'Dowels', count: 1 },
    ],
  })
})

it('checks each step before the next', async () => {
  const step = (key: string) => ({
    label: key,
    formItemList: [{ type: 'input', key, label: `${key}?`, required: true }],
  })
  const { submit } = renderSchema({
    formItemList: [{ type: 'steps', panes: [step('a'), step('b')] }],
  })
  await user.type(await screen.findByLabelText('a?'), '{Enter}')
  expect(screen.getByText('a? is required')).toBeVisible()
  await user.keyboard('1{Enter}')
  await user.type(field('b?'), '2{Enter}')
  await waitFor(() => expect(submit.mock.calls).toEqual([[{ a: '1', b: '2' }]]))
})

it('leaves a type to the app that has a control of that name', async () => {
  const own = {
    rate: { props: ['stars'], template: '<p>{{ stars }} own</p>' },
    table: { template: '<p>Mine</p>' },
  }
  const config = {
    formItemList: [
      { type: 'rate', key: 'a', max: 'many', props: { stars: 3 } },
      { type: 'table', key: 'b' },
    ],
  }
  const { form } = renderSchema(
    config,
    { a: 'good' },
    { attributes: ':controls="own"', scope: { own } },
  )
  expect(document.body).toHaveTextContent('3 ownMine')
  expect((await form.check()).values).toEqual({ a: 'good', b: null })
})

it.each<[object, unknown, unknown]>([
  [{ type: 'date-range' }, ['2020-01-01', '2020-01-02'], ['2020-01-02', '2020-01-01']],
  [{ type: 'time-range' }, ['08:00:00', '09:00:00'], '08:00:00'],
  [{ type: 'slider', max: 10 }, 10, 11],
  [{ type: 'slider', range: true }, [0, 100], [0, 101]],
  [{ type: 'rate' }, 5, 6],
  [{ type: 'input-otp', props: { length: 4 } }, '1234', '123'],
  [{ type: 'cascader', options: [{ value: 1, children: [{ value: 2 }] }] }, [1, 2], [1, 3]],
  [{ type: 'upload', accept: '.pdf' }, [{ name: 'a.pdf' }], [{ name: 'a.exe' }]],
  [{ type: 'select', multiple: true, options: [1, 2], multipleLimit: 1 }, [1], [1, 2]],
])('a server holds %j to %j, and not %j', async (item, good, bad) => {
  const isValid = async (a: unknown) =>
    (await validateByConfig({ a }, { formItemList: [{ key: 'a', ...item }] })).valid
  expect([await isValid(good), await isValid(bad)]).toEqual([true, false])
})
