import { MtTag } from '@mortise/tag'
import { ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const parts = { MtTag }

it('renders on a server, and takes an empty type and size', async () => {
  await hydrate(
    '<MtConfigProvider size="small"><MtTag type="" size="" color="teal" round hit closable>Paid</MtTag></MtConfigProvider>',
    parts,
    () => {
      expect(screen.getByText('Paid').parentElement!.dataset).toMatchObject({
        tone: 'primary',
        size: 'small',
      })
      expect(screen.getByRole('button', { name: /^Remove/ })).toBeEnabled()
    },
  )
})

it('names its button after its present text, and closing is no click', async () => {
  const [text, close, click] = [ref('Due'), jest.fn(), jest.fn()]
  render('<MtTag closable @close="close" @click="click">{{ text }}</MtTag>', {
    ...parts,
    text,
    close,
    click,
  })
  text.value = 'Paid'
  await settle()
  await user.click(screen.getByRole('button', { name: 'Remove Paid' }))
  expect([close.mock.calls.length, click.mock.calls.length]).toEqual([1, 0])
  await user.click(screen.getByText('Paid'))
  expect(click).toHaveBeenCalledTimes(1)
})

it('loses one tag to a double click, in a list keyed by index too', async () => {
  const names = ref([...'ABCD'])
  render(
    '<MtTag v-for="(name, at) in names" :key="at" closable @close="names.splice(at, 1)">{{ name }}</MtTag>',
    { ...parts, names },
  )
  await user.dblClick(screen.getAllByRole('button')[0])
  expect(names.value).toEqual([...'BCD'])
})

it('cannot be removed in a disabled form', () => {
  render('<MtForm :model="{}" disabled><MtTag closable>Paid</MtTag></MtForm>', parts)
  expect(screen.getByRole('button')).toBeDisabled()
})
