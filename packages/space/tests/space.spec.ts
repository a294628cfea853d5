import { MtSpace } from '@mortise/space'
import { Fragment, h, ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const parts = { MtSpace }

it('puts a spacer between the children that are there, in server HTML too', async () => {
  await hydrate(
    `<MtSpace spacer="|" :size="[8, 4]" data-testid="space"><b v-if="false">X</b>A<i v-for="n in 2" :key="n">{{ n }}</i> <template v-if="true"><u>B</u><u>C</u></template></MtSpace>`,
    parts,
    () => expect(screen.getByTestId('space').textContent).toBe('A|1|2|B|C'),
  )
})

it('takes a node as the spacer, and whatever a render function gives as children', () => {
  const Own = () =>
    h(MtSpace, { spacer: h('hr'), size: 20, wrap: true, fill: true }, () => [
      h(Fragment, [null, 'A', [h('b', 'B'), 3]]),
    ])
  const { element } = render('<div><Own /><MtSpace /></div>', { ...parts, Own })
  expect(element.textContent).toBe('AB3')
  expect(screen.getAllByRole('separator', { hidden: true })).toHaveLength(2)
})

it('keeps what was typed while children come, go and move', async () => {
  const [first, names] = [ref(false), ref(['A', 'B'])]
  render(
    `<MtSpace spacer="|"><input v-if="first" /><input aria-label="Fixed" /><input v-for="name in names" :key="name" :aria-label="name" /></MtSpace>`,
    { ...parts, first, names },
  )
  for (const name of ['Fixed', 'A']) await user.type(screen.getByLabelText(name), name)
  first.value = true
  names.value = ['C', 'B', 'A']
  await settle()
  expect(screen.getAllByRole<HTMLInputElement>('textbox').map(({ value }) => value)).toEqual([
    '',
    'Fixed',
    '',
    '',
    'A',
  ])
})
