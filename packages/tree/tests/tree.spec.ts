import { MtTree, type TreeInstance, type TreeKey, type TreeLoad } from '@mortise/tree'
import fc from 'fast-check'
import { reactive, ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

interface Entry {
  id: TreeKey
  label: string
  children?: Entry[]
  disabled?: boolean
}
const entry = (id: string, ...children: Entry[]): Entry => ({ id, label: id, children })
const woods = () => [
  entry('Hard', entry('Ash'), entry('Oak', entry('Red'), entry('White'))),
  entry('Soft', entry('Pine'), entry('Yew')),
]
const row = (name: string | RegExp) => screen.getByRole('treeitem', { name })
const rows = () => screen.queryAllByRole('treeitem').map((each) => each.textContent)
const tick = (name: string) => user.click(row(name).querySelector('.mt-nodes__tick')!)
const saved = (tree: TreeInstance) => [...tree.getHalfCheckedKeys(), ...tree.getCheckedKeys()]

function setup(attributes: string, scope: object = {}, slot = '') {
  const tree = ref<TreeInstance>()
  const page = render(
    `<MtTree ref="tree" node-key="id" v-bind="more" ${attributes}>${slot}</MtTree>`,
    {
      MtTree,
      tree,
      more: {},
      data: woods(),
      ...scope,
    },
  )
  return Object.assign({ unmount: () => page.unmount() }, tree.value!)
}

it('renders on a server, with its keys and slot', () =>
  hydrate(
    `<MtTree :data="data" node-key="id" :indent="8" show-checkbox :default-expanded-keys="['Oak']" :default-checked-keys="['Oak']"
      v-slot="{ node, data }">{{ data.id }} {{ node.level }} {{ node.expanded }}</MtTree>`,
    { MtTree, data: woods() },
    () => {
      expect(row('Hard 1 true')).toHaveAttribute('aria-checked', 'mixed')
      expect(row('Red 3 false')).toBeChecked()
    },
  ))

it('opens, ticks and tells of it, by mouse and by keys', async () => {
  const log: string[] = []
  const tree = setup(
    `:data="data" show-checkbox accordion @node-click="log.push('click ' + $event.id)" @node-collapse="log.push('close')"
     @check="(_, all) => log.push(all.checkedKeys + '|' + all.halfCheckedKeys)" @check-change="(data, on) => log.push(data.id + on)"`,
    { log },
  )
  await user.click(row('Soft'))
  await user.click(row('Yew'))
  expect(log).toEqual(['click Soft', 'Yew|Soft', 'click Yew', 'Softfalse', 'Yewtrue'])
  expect(tree.getCurrentKey()).toBe('Yew')
  await user.keyboard('{Home}{ArrowRight}{ArrowRight}*r{ArrowLeft} {ArrowLeft}')
  expect([rows(), log.at(-1)]).toEqual([['Hard', 'Ash', 'Oak', 'Soft'], 'close'])
  expect(tree.getCheckedKeys(true)).toEqual(['Red', 'White', 'Yew'])
  tree.setCurrentKey('Pine')
  await settle()
  expect(row('Pine')).toBeVisible()
  expect(tree.getCurrentNode()).toMatchObject({ id: 'Pine' })
})

it('filters, lets a match open, and ticks only what shows', async () => {
  const tree = setup(':data="data" show-checkbox empty-text="Nothing"')
  tree.filter('ÓAK')
  await settle()
  await user.click(row('Oak'))
  expect(rows()).toEqual(['Hard', 'Oak', 'Red', 'White'])
  await tick('Hard')
  expect(tree.getCheckedKeys()).toEqual(['Oak', 'Red', 'White'])
  await tick('Hard')
  expect(saved(tree)).toEqual([])
  tree.filter('elm')
  await settle()
  expect(screen.getByText('Nothing')).toBeVisible()
  tree.filter('')
  await settle()
  expect(rows()).toEqual(['Hard', 'Soft'])
})

it('keeps what is open and ticked through late, changed and replaced data', async () => {
  const data = ref<Entry[]>([])
  const more = reactive({ checkStrictly: false })
  const tree = setup(':data="data" show-checkbox', { data, more })
  tree.setCheckedKeys(['Soft', '7'])
  data.value = woods()
  await settle()
  await user.click(row('Soft'))
  data.value[1].children!.push(entry('Fir'), { id: 7, label: 'Larch' })
  data.value[1].label = 'Softwood'
  await settle()
  expect(rows()).toEqual(['Hard', 'Softwood', 'Pine', 'Yew', 'Fir', 'Larch'])
  expect(tree.getCheckedKeys()).toEqual(['Pine', 'Yew', 7])
  for (const next of [[], woods()]) {
    data.value = next
    await settle()
  }
  expect(row('Yew')).toBeChecked()
  more.checkStrictly = true
  await settle()
  await tick('Yew')
  expect(saved(tree)).toEqual(['Soft', 'Pine'])
})

it('hands the ticks of parents down when its boxes are linked', async () => {
  const more = reactive({ checkStrictly: true })
  const tree = setup(':data="data" show-checkbox', { more })
  tree.setCheckedKeys(['Soft'])
  more.checkStrictly = false
  await settle()
  expect(tree.getCheckedKeys()).toEqual(['Soft', 'Pine', 'Yew'])
})

it('grants no child that a complete list leaves out', () => {
  const tree = setup(':data="data" show-checkbox')
  tree.setCheckedKeys(['Hard', 'Ash', 'Soft'])
  expect(saved(tree)).toEqual(['Hard', 'Ash', 'Soft'])
  tree.setCheckedKeys(['Ash', 'Soft'])
  expect(tree.getCheckedKeys(true)).toEqual(['Ash', 'Pine', 'Yew'])
})

it('loads lazily, tries again, and restores keys that are not loaded', async () => {
  let fails = true
  const load: TreeLoad = (node, resolve, reject) => {
    if (node.root) return resolve([entry('Hard'), entry('Soft'), entry('Cork')])
    if (node.key === 'Soft' && fails) return ((fails = false), reject())
    return Promise.resolve(woods().find(({ id }) => id === node.key)?.children ?? [])
  }
  const tree = setup(
    `lazy :load="load" show-checkbox :default-checked-keys="['Hard', 'Ash', 'Far']"`,
    { load },
  )
  await settle()
  expect([tree.getHalfCheckedKeys(), tree.getCheckedKeys()]).toEqual([['Hard'], ['Ash', 'Far']])
  await tick('Soft')
  await user.click(row('Soft'))
  await user.click(screen.getByText('Try again'))
  expect(row('Pine')).toBeChecked()
  await user.click(row('Cork'))
  expect(row('Cork')).not.toHaveAttribute('aria-expanded')
})

it('names what is wrong with data that is no tree', () => {
  const loop = entry('Loop')
  loop.children!.push(entry('Inner', loop))
  let deep = entry('0')
  for (let level = 1; level < 50_000; level++) deep = entry(`${level}`, deep)
  for (const [data, problem] of [
    [[loop], 'is cyclic: the key "Loop" contains itself'],
    [[deep], 'is more than 100 levels deep'],
    [[entry('Ash'), entry('Oak', entry('Ash'))], 'has the key "Ash" twice'],
    [[null], 'holds null in place of an object'],
  ] as const) {
    const errors = new Set<string>()
    const errorHandler = ({ message }: Error) => errors.add(message)
    try {
      render(
        '<MtTree :data="data" node-key="id" />',
        { MtTree, data },
        { config: { errorHandler } },
      )
    } catch {
      // The test utilities throw the first one again.
    }
    expect([...errors]).toEqual([`[Mortise] The tree data ${problem}.`])
  }
})

it('holds the checking rules for any tree and any ticks', async () => {
  const shape = fc.array(fc.tuple(fc.nat(), fc.nat(5)), { minLength: 1, maxLength: 14 })
  const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom('click', 'on', 'off')), {
    maxLength: 6,
  })
  await fc.assert(
    fc.asyncProperty(shape, steps, async (places, actions) => {
      const data: Entry[] = []
      const all: Entry[] = []
      for (const [place, luck] of places) {
        const made = { ...entry(`n${all.length}`), disabled: !luck }
        ;(all[place % (all.length + 1)]?.children ?? data).push(made)
        all.push(made)
      }
      const leaves = (of: Entry): Entry[] =>
        of.children!.length ? of.children!.flatMap(leaves) : [of]
      const ticked = new Set<Entry>()
      const tree = setup(':data="data" show-checkbox default-expand-all', { data })
      function expectTicks() {
        const count = (of: Entry) => leaves(of).filter((leaf) => ticked.has(leaf)).length
        const full = all.filter((each) => count(each) === leaves(each).length)
        const half = all.filter((each) => count(each) && !full.includes(each))
        expect(new Set(tree.getCheckedNodes())).toEqual(new Set(full))
        expect(new Set(tree.getHalfCheckedNodes())).toEqual(new Set(half))
      }

      for (const [which, action] of actions) {
        const node = all[which % all.length]
        const free = leaves(node).filter((leaf) => leaf === node || !leaf.disabled)
        const on = action === 'click' ? free.some((leaf) => !ticked.has(leaf)) : action === 'on'
        const box = screen.getByText(node.label).parentElement!.previousElementSibling
        if (action === 'click') (box as HTMLElement).click()
        else tree.setChecked(node, on, true)
        if (action !== 'click' || !node.disabled)
          for (const leaf of free) ticked[on ? 'add' : 'delete'](leaf)
        expectTicks()
      }
      const keys = saved(tree)
      tree.setCheckedKeys(keys)
      expectTicks()
      for (const order of [keys, keys.toReversed()]) {
        tree.setCheckedNodes([])
        for (const key of order) tree.setChecked(key, true, false)
        expectTicks()
      }
      tree.unmount()
    }),
    { seed: 14, numRuns: 80 },
  )
})

it('opens and closes all through its nodes, the root included', async () => {
  const tree = ref<TreeInstance>()
  render('<MtTree ref="tree" node-key="id" :data />', { MtTree, tree, data: woods() })
  for (const node of Object.values(tree.value!.store.nodesMap)) node.expand()
  await settle()
  expect(rows()).toHaveLength(8)
  for (const node of [tree.value!.root, ...tree.value!.root.childNodes]) node.expanded = false
  await settle()
  expect(rows()).toEqual(['Hard', 'Soft'])
})
