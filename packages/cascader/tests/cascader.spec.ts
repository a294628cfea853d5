import { MtCascader, type CascaderConfig, type CascaderInstance } from '@mortise/cascader'
import { ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const entry = (label: string, ...children: object[]) => ({ value: label[0], label, children })
const woods = [
  entry('Hard', entry('Ash'), entry('Oak'), entry('Holly')),
  entry('Soft', entry('Yew')),
  { ...entry('Rare', entry('Ebony')), disabled: true },
]
const box = () => screen.getByRole('combobox')
const row = (name: string | RegExp) => screen.getByRole('treeitem', { name })

function setup(config: CascaderConfig, initial: unknown = null, attributes = ':options="woods"') {
  const [value, cascader, told] = [ref(initial), ref<CascaderInstance>(), [] as string[][]]
  const onChange = () => told.push(cascader.value!.getCheckedNodes().map(({ label }) => label))
  render(
    `<MtCascader ref="cascader" v-model="value" :props="config" aria-label="Wood" ${attributes} @change="onChange" />`,
    { MtCascader, value, cascader, config, woods, onChange },
  )
  return { value, cascader: cascader.value!, told }
}

it('has its label in server HTML, where a child has the value of its parent', () =>
  hydrate(`<MtCascader :model-value="['H', 'H']" :options="woods" />`, { MtCascader, woods }, () =>
    expect(box()).toHaveValue('Hard / Holly'),
  ))

it('chooses a path by mouse, by keys and by searching', async () => {
  const { value, told } = setup({}, [], ':options="woods" filterable')
  await user.click(box())
  await user.click(row('Rare'))
  expect(screen.queryByText('Ebony')).toBeNull()
  await user.click(row('Hard'))
  await user.click(row('Oak'))
  expect([value.value, told]).toEqual([['H', 'O'], [['Oak']]])
  await user.keyboard('{ArrowDown}{ArrowLeft}{ArrowDown}{Enter}{Enter}')
  expect(box()).toHaveValue('Soft / Yew')
  await user.keyboard('hard/as')
  expect(screen.getByRole('option')).toHaveTextContent('Hard / Ash')
  await user.keyboard('{Enter}')
  expect(value.value).toEqual(['H', 'A'])
})

it('chooses any level at one click when strict, as a bare value', async () => {
  const config = { checkStrictly: true, emitPath: false, expandTrigger: 'hover' }
  const { value, cascader } = setup(config, 'Y', ':options="woods" :show-all-levels="false"')
  expect(box()).toHaveValue('Yew')
  cascader.togglePopperVisible()
  await settle()
  await user.hover(row('Hard'))
  await screen.findByText('Ash')
  await user.click(row('Hard'))
  expect([value.value, box().getAttribute('aria-expanded')]).toEqual(['H', 'true'])
})

it('ticks leaves through their parent, and counts the tags', async () => {
  const { value, told } = setup({ multiple: true }, [['S', 'Y']], ':options="woods" collapse-tags')
  await user.click(box())
  await user.click(row('Hard').querySelector('.mt-nodes__tick')!)
  expect(told).toEqual([['Hard', 'Ash', 'Oak', 'Holly', 'Soft', 'Yew']])
  expect(screen.getByText('3 more')).toBeVisible()
  await user.click(row('Oak'))
  await user.keyboard('{Backspace}')
  expect(value.value).toEqual([
    ['S', 'Y'],
    ['H', 'A'],
  ])
  expect(row('Hard')).toHaveAttribute('aria-checked', 'mixed')
})

it('loads the path of a late value, and tries again after a failure', async () => {
  const failing = new Set([undefined, 'S'])
  const { value } = setup(
    {
      lazy: true,
      async lazyLoad(node, resolve) {
        if (failing.delete(node.value as string)) throw new Error('Offline')
        const found = node.level ? woods.find((each) => each.value === node.value)?.children : woods
        resolve(found?.map((each) => ({ ...each, children: [] })))
      },
    },
    null,
    '',
  )
  await user.click(box())
  await user.click(screen.getByRole('button', { name: 'Try again' }))
  value.value = ['H', 'O']
  await settle()
  expect(box()).toHaveValue('Hard / Oak')
  await user.click(row('Soft'))
  await user.click(row(/Soft.*Try again/))
  await user.click(row('Yew'))
  expect(value.value).toEqual(['S', 'Y'])
})
