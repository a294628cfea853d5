import { MtCheckbox, MtCheckboxButton, MtCheckboxGroup } from '@mortise/checkbox'
import { ref } from 'vue'
import { hydrate, render, screen, user } from '../../../tests/support/render'

const parts = { MtCheckbox, MtCheckboxButton, MtCheckboxGroup }
const box = (name: string) => screen.getByRole('checkbox', { name })

it.each([
  ['', undefined, true, false],
  ['true-value="yes" :false-value="0"', 0, 'yes', 0],
  ['value="a"', ['z'], ['z', 'a'], ['z']],
])('toggles its model (%s)', async (attributes, initial, on, off) => {
  const [value, change] = [ref(initial), jest.fn()]
  render(`<MtCheckbox v-model="value" ${attributes} @change="change">A</MtCheckbox>`, {
    ...parts,
    value,
    change,
  })
  await user.click(screen.getByText('A'))
  expect(value.value).toEqual(on)
  await user.click(box('A'))
  expect(box('A')).not.toBeChecked()
  expect(change.mock.calls).toEqual([[on], [off]])
})

it('shows what the parent says, when the parent refuses a change', async () => {
  render(
    '<MtCheckbox :model-value="false" indeterminate label="A" @update:model-value="() => {}" />',
    parts,
  )
  await user.click(box('A'))
  expect(box('A')).not.toBeChecked()
  expect(box('A')).toBePartiallyChecked()
})

it('hydrates when indeterminate', async () => {
  await hydrate('<MtCheckbox indeterminate label="A" />', parts, () =>
    expect(box('A')).not.toHaveAttribute('indeterminate'),
  )
})

it('keeps a group between min and max, and knows an object by its content', async () => {
  const value = ref([{ id: 1 }])
  const options = [1, 2, 3].map((id) => ({ value: { id }, label: `N${id}` }))
  render('<MtCheckboxGroup v-model="value" :options="options" :min="1" :max="2" />', {
    ...parts,
    value,
    options,
  })
  for (const name of ['N1', 'N2', 'N3']) await user.click(box(name))
  expect(value.value).toEqual([{ id: 1 }, { id: 2 }])
  expect(box('N3')).not.toBeChecked()
  expect(box('N3')).toHaveAttribute('aria-disabled', 'true')
})

it('clears a group to [], with a label standing in for a value', async () => {
  const value = ref(['A'])
  render('<MtCheckboxGroup v-model="value"><MtCheckbox label="A" /></MtCheckboxGroup>', {
    ...parts,
    value,
  })
  await user.click(box('A'))
  expect(value.value).toEqual([])
})

it('knows an object whatever the order of its keys, and one file from another', async () => {
  const files = ['a', 'b'].map((name) => new File([], name))
  const values = [{ id: 1, unit: 'day' }, ...files]
  render('<MtCheckboxGroup :model-value="chosen" :options="options" />', {
    ...parts,
    chosen: [{ unit: 'day', id: 1 }, files[1]],
    options: values.map((value, at) => ({ value, label: `N${at}` })),
  })
  expect(screen.getAllByRole('checkbox', { checked: true })).toEqual([box('N0'), box('N2')])
})

it('lets the page hear one click for its text, and none with `@click.stop`', async () => {
  const heard = jest.fn()
  render('<div @click="heard"><MtCheckbox label="A" /><MtCheckbox label="B" @click.stop /></div>', {
    ...parts,
    heard,
  })
  for (const name of ['A', 'B']) await user.click(screen.getByText(name))
  expect(box('B')).toBeChecked()
  expect(heard).toHaveBeenCalledTimes(1)
})

it.each(['MtCheckbox', 'MtCheckboxButton'])('%s takes true-label and false-label', async (tag) => {
  const [value, change] = [ref<unknown>(1), jest.fn()]
  render(
    `<${tag} v-model="value" :true-label="1" :false-label="0" label="Gift" @change="change" />`,
    { ...parts, value, change },
  )
  expect(box('Gift')).toBeChecked()
  await user.click(box('Gift'))
  expect(value.value).toBe(0)
  await user.click(box('Gift'))
  expect(change.mock.calls).toEqual([[0], [1]])
})

it('takes buttons in a group, which hydrate', async () => {
  const value = ref(['Mon'])
  const template = `<MtCheckboxGroup v-model="value" aria-label="Days">
    <MtCheckboxButton label="Mon" /><MtCheckboxButton value="Tue">Tuesday</MtCheckboxButton>
  </MtCheckboxGroup>`
  await hydrate(template, { ...parts, value }, () => expect(box('Mon')).toBeChecked())
  render(template, { ...parts, value })
  await user.click(box('Tuesday'))
  expect(value.value).toEqual(['Mon', 'Tue'])
})
