import { MtRate } from '@mortise/rate'
import { ref } from 'vue'
import { hydrate, render, screen, user } from '../../../tests/support/render'

function mount(attributes: string, start: number | null) {
  const onChange = jest.fn()
  render(`<MtRate v-model="value" ${attributes} @change="onChange" />`, {
    MtRate,
    value: ref(start),
    onChange,
  })
  return () => onChange.mock.calls.map(([each]) => each)
}

const star = (number: number) => document.querySelectorAll('.mt-rate__star')[number - 1]

it('steps from an average to the next half, and clears by key and by a second click', async () => {
  const changes = mount('allow-half clearable', 3.7)
  await user.tab()
  await user.keyboard('{ArrowLeft}{End}{ArrowUp}{Home}{ArrowDown}')
  await user.dblClick(star(2))
  expect(changes()).toEqual([3.5, 5, 0.5, null, 2, null])
  expect(screen.getByRole('slider')).toHaveAttribute('aria-valuetext', 'Not rated')
})

it('previews a word under the mouse, and keeps a rating that is not clearable', async () => {
  const changes = mount('max="3" show-text :texts="[`Cold`, `Warm`, `Hot`]"', 1)
  await user.hover(star(3))
  expect(screen.getByText('Hot')).toBeVisible()
  await user.click(star(1))
  await user.keyboard('{ArrowDown}{Delete}')
  expect(screen.getByRole('slider')).toHaveAttribute('aria-valuetext', '1 out of 3, Cold')
  expect(changes()).toEqual([])
})

it('takes nothing while readonly', async () => {
  const changes = mount('readonly', 2)
  await user.click(star(4))
  await user.keyboard('{End}')
  expect(changes()).toEqual([])
})

it('hydrates', () =>
  hydrate('<MtRate :model-value="3.5" show-text />', { MtRate }, () =>
    expect(screen.getByText('Good')).toBeVisible(),
  ))
