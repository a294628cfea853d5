import { MtRadio, MtRadioButton, MtRadioGroup } from '@mortise/radio'
import { ref } from 'vue'
import { hydrate, render, screen, user } from '../../../tests/support/render'

const parts = { MtRadio, MtRadioButton, MtRadioGroup }
const radio = (name: string) => screen.getByRole('radio', { name })

it.each([
  '<MtRadioGroup v-model="value" @change="change"><MtRadio :value="0">A</MtRadio><MtRadio :value="false" label="B" /></MtRadioGroup>',
  '<MtRadioGroup v-model="value" @change="change"><MtRadioButton :value="0">A</MtRadioButton><MtRadioButton :value="false" label="B" /></MtRadioGroup>',
  `<MtRadioGroup v-model="value" type="button" :options="[{ value: 0, label: 'A' }, { value: false, label: 'B' }]" @change="change" />`,
  '<MtRadio v-model="value" :value="0" name="n" label="A" /><MtRadio v-model="value" :value="false" name="n" label="B" @change="change" />',
])('keeps the type of its values (%#)', async (template) => {
  const [value, change] = [ref<unknown>(0), jest.fn()]
  render(template, { ...parts, value, change })
  expect(radio('A')).toBeChecked()
  await user.click(screen.getByText('B'))
  expect([value.value, change.mock.calls]).toEqual([false, [[false]]])
  expect(radio('A')).not.toBeChecked()
})

it('goes back when the parent refuses, and leaves another group alone', async () => {
  render(
    `<MtRadioGroup model-value="A" :options="['A', 'B']" @update:model-value="() => {}" /><MtRadioGroup model-value="C" :options="['C']" />`,
    parts,
  )
  await user.click(radio('B'))
  expect(screen.getAllByRole('radio', { checked: true })).toEqual([radio('A'), radio('C')])
})

it('makes a native form invalid while a required group has no choice', async () => {
  render(`<form><MtRadioGroup :options="['A', 'B']" required /></form>`, parts)
  expect(document.querySelector('form')!.checkValidity()).toBe(false)
  await user.click(radio('B'))
  expect(document.querySelector('form')!.checkValidity()).toBe(true)
})

it('keeps the arrow keys of a lone radio from another field', async () => {
  const other = ref(null)
  render('<MtRadio label="A" /><MtRadio v-model="other" label="B" />', { ...parts, other })
  await user.type(radio('A'), '{ArrowDown}')
  expect(other.value).toBeNull()
})

it('keeps a radio that was picked before hydration, after the server’s own', async () => {
  const value = ref('A')
  let isHydrated = false
  await hydrate(
    `<MtRadioGroup v-model="value" :options="['A', 'B']" />`,
    { ...parts, value },
    () => {
      if (!isHydrated) radio('B').click()
      isHydrated = true
      expect(radio('B')).toBeChecked()
    },
  )
  expect(value.value).toBe('B')
})
