import { MtSwitch } from '@mortise/switch'
import { h, ref } from 'vue'
import { deferred, hydrate, render, screen, settle, user } from '../../../tests/support/render'

const toggle = () => screen.getByRole('switch', { name: 'Yearly' })

it('moves between its two values', async () => {
  const [value, change] = [ref('m'), jest.fn()]
  render(
    '<MtSwitch v-model="value" active-value="y" inactive-value="m" active-text="Yearly" inactive-text="Monthly" @change="change" />',
    { MtSwitch, value, change },
  )
  await user.click(toggle())
  expect(toggle()).toBeChecked()
  await user.keyboard(' ')
  expect(change.mock.calls).toEqual([['y'], ['m']])
})

it.each([true, false])('waits for beforeChange, once, and follows its %s', async (answer) => {
  const [value, asked] = [ref(false), deferred<boolean>()]
  const ask = jest.fn(() => asked.promise)
  render('<MtSwitch v-model="value" :before-change="ask">Yearly</MtSwitch>', {
    MtSwitch,
    value,
    ask,
  })
  await user.dblClick(toggle())
  expect(toggle()).not.toBeChecked()
  expect(toggle()).toHaveAttribute('aria-busy', 'true')
  asked.resolve(answer)
  await settle()
  expect([value.value, (toggle() as HTMLInputElement).checked, ask.mock.calls.length]).toEqual([
    answer,
    answer,
    1,
  ])
})

it('drops an answer of beforeChange that comes after a reset', async () => {
  const [model, asked] = [ref({ on: false }), deferred<boolean>()]
  render(
    '<MtForm :model="model"><MtSwitch v-model="model.on" :before-change="ask">Yearly</MtSwitch><button type="reset" /></MtForm>',
    { MtSwitch, model, ask: () => asked.promise },
  )
  await user.click(toggle())
  await user.click(screen.getByRole('button'))
  asked.resolve(true)
  await settle()
  expect(toggle()).not.toBeChecked()
})

it('keeps its name with a prompt inside, or an icon in place of the text', async () => {
  const icon = (name: string) => () => h('svg', { 'data-testid': name })
  const template =
    '<MtSwitch inline-prompt :width="60" active-text="Yearly" inactive-text="Monthly" />'
  await hydrate(template, { MtSwitch }, () => expect(toggle()).not.toBeChecked())
  render(
    '<MtSwitch active-text="Yearly" active-icon="Year" inactive-icon="Month" active-action-icon="On" />',
    { MtSwitch },
    { components: { Year: icon('year'), Month: icon('month'), On: icon('on') } },
  )
  const icons = () => screen.getAllByTestId(/./).map(({ dataset }) => dataset.testid)
  expect(icons()).toEqual(['month', 'year'])
  await user.click(toggle())
  expect(icons()).toEqual(['month', 'on', 'year'])
})
