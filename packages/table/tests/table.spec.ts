import { MtTable, MtTableColumn, MtVirtualRows } from '@mortise/table'
import { markRaw, reactive } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'
import { box, headings, press, rows, setup, woods } from './setup'

const NAME = '<MtTableColumn prop="name" label="Name" sortable />'
const TICKS = `<MtTableColumn type="selection" />${NAME}`

describe('columns', () => {
  it('keep source order through v-if, v-for, wrappers and groups', async () => {
    const Wrap = markRaw({
      components: { MtTableColumn },
      props: ['name'],
      template: '<MtTableColumn :prop="name" :label="name" />',
    })
    const { state } = setup(
      '',
      `<MtTableColumn label="End" fixed="right" v-slot="{ row }">{{ row.name.length }}</MtTableColumn>
       <MtTableColumn v-if="state.isOn" type="index" />
       <MtTableColumn label="Group"><Wrap v-for="name in state.names" :key="name" :name /></MtTableColumn>
       <MtTableColumn v-for="end in state.ends" label="Loop" v-slot="scope">{{ scope.row.id + end }}</MtTableColumn>`,
      { Wrap, isOn: false, names: ['id', 'name'], ends: ['!'] },
    )
    expect(rows()[0]).toBe('1|Oak|1!|3')
    Object.assign(state, { isOn: true, names: ['name', 'id'], ends: ['?'] })
    await settle()
    expect(headings()).toEqual(['#', 'Group', 'Loop', 'End', 'name', 'id'])
    expect(screen.getByText('Group').closest('th')).toHaveAttribute('colspan', '2')
    expect(rows()[1]).toBe('2|ash|2|2?|3')
  })

  it('are found in wrappers with slots, and are not mistaken for cells or kept when removed', async () => {
    const Pass = markRaw({ template: '<slot />' })
    const Cell = markRaw({ props: ['given'], template: '{{ given.scope.row.id }}' })
    setup(
      '',
      `<MtTableColumn label="Secret" @vue:mounted="$event.el.remove()" />
       <MtTableColumn label="Group"><Pass>${NAME}</Pass></MtTableColumn>
       <MtTableColumn label="Id" v-slot="scope"><Cell :given="{ scope }" /></MtTableColumn>`,
      { Pass, Cell },
    )
    await settle()
    expect([headings(), rows()[0]]).toEqual([['Group', 'Id', 'Name'], 'Oak|1'])
  })

  it('format, span, class and sum their cells, and keep text as text', async () => {
    const { state, events } = setup(
      `show-summary :span-method="({ rowIndex, columnIndex }) => columnIndex ? undefined : [rowIndex ? 0 : 2, 1]"
       :cell-class-name="({ column }) => column.property" @row-click="log('click')($event)" @cell-dblclick="(...all) => log('twice')(all[1].label)"`,
      `<MtTableColumn prop="a.b[0]" label="Deep" /><MtTableColumn prop="price" label="Price" />
       <MtTableColumn prop="on" :formatter="(row, column, value, at) => at + ' ' + value" />`,
      {
        data: [
          { a: { b: ['<b>x</b>'] }, price: 0.1, on: false },
          { price: 0.2, on: true },
        ],
      },
    )
    expect(rows()).toEqual(['<b>x</b>|0.1|0 false', '0.2|1 true'])
    expect(document.querySelector('tfoot')).toHaveTextContent(/^Total0.3$/)
    expect(screen.getByText('0.2')).toHaveClass('price')
    await user.dblClick(screen.getByText('0.2'))
    expect([events.click[0], events.twice]).toEqual([[state.data[1]], [['Price']]])
    state.data = []
    await settle()
    expect(screen.getByText('No data')).toBeVisible()
  })

  it.each(['', '<MtVirtualRows />'])('render on a server %s', (extra) =>
    hydrate(
      `<MtTable :data="data" row-key="id" :selected-keys="[2]" :default-sort="{ prop: 'name' }" :columns="[{ prop: 'id', label: 'Id' }]" border>
        ${extra}<MtTableColumn type="selection" fixed />${NAME}<template #cell-id="{ row }">#{{ row.id }}</template></MtTable>`,
      { MtTable, MtTableColumn, MtVirtualRows, data: woods() },
      () => {
        expect(rows().slice(0, 3)).toEqual(['#2|ash', '#3|Élm', '#1|Oak'])
        expect(box(1)).toBeChecked()
      },
    ),
  )
})

it('is scrolled back to its place when KeepAlive returns it', async () => {
  const state = reactive({ isShown: true })
  render('<KeepAlive><MtTable v-if="state.isShown" /></KeepAlive>', { MtTable, state })
  const scroller = Object.assign(screen.getByRole('table').parentElement!, {
    scrollTop: 70,
    scrollTo: jest.fn(),
  })
  scroller.dispatchEvent(new Event('scroll'))
  for (state.isShown of [false, true]) await settle()
  expect(scroller.scrollTo).toHaveBeenLastCalledWith({ left: 0, top: 70 })
})

describe('order', () => {
  it('sorts by locale and by number, with blanks last, and leaves the data alone', async () => {
    const { state, events, table } = setup(
      `@sort-change="log('sort')($event.prop, $event.order)"`,
      `${NAME}<MtTableColumn prop="price" label="Price" sortable /><MtTableColumn prop="id" label="Id" sortable="custom" />`,
    )
    const order = () =>
      rows()
        .map((row) => row[0])
        .join('')
    const seen = []
    for (const name of ['Name', 'Price', 'Price', 'Price', 'Id', 'Id']) {
      await press(name)
      seen.push(order())
    }
    expect(seen).toEqual(['aÉO', 'ÉOa', 'OÉa', 'OaÉ', 'OaÉ', 'OaÉ'])
    expect(screen.getByRole('columnheader', { name: 'Id' })).toHaveAttribute(
      'aria-sort',
      'descending',
    )
    expect(events.sort[3]).toEqual(['price', null])
    table.sort('name', 'descending')
    await settle()
    expect([order(), state.data]).toEqual(['OÉa', woods()])
  })

  it('filters, and ticks only what passes', async () => {
    const { events, table } = setup(
      `@filter-change="log('filter')($event)"`,
      `<MtTableColumn type="selection" /><MtTableColumn prop="name" label="Name"
        :filters="[{ text: 'Oaks', value: 'Oak' }, { text: 'Ashes', value: 'ash' }]" :filter-method="(name, row) => row.name === name" />`,
    )
    await press('Filter by Name')
    await user.click(screen.getByText('Ashes'))
    expect([rows(), events.filter]).toEqual([['ash'], [[{ name: ['ash'] }]]])
    await user.click(screen.getByText('Clear'))
    expect(rows()).toHaveLength(3)
    await press('Filter by Name')
    await user.click(screen.getByText('Oaks'))
    table.toggleAllSelection()
    await settle()
    table.clearFilter()
    await settle()
    expect([rows().length, table.getSelectionRows()]).toEqual([3, [woods()[0]]])
  })
})

describe('selection', () => {
  it('is a model that outlives paging and refetching', async () => {
    const { state, table } = setup('row-key="id" v-model:selected-keys="state.keys"', TICKS, {
      keys: ['2', 9],
    })
    await user.click(box(1))
    expect(screen.getByRole('checkbox', { name: 'Select all rows' })).toBePartiallyChecked()
    state.data = [{ id: 8, name: 'Fir' }]
    await settle()
    await user.click(screen.getByRole('checkbox', { name: 'Select all rows' }))
    expect(state.keys).toEqual(['2', 9, 1, 8])
    expect(table.getSelectionRows().map(({ name }) => name)).toEqual(['ash', 'Oak', 'Fir'])
    state.data = woods()
    state.keys = [3]
    await settle()
    expect([1, 2, 3].map((at) => box(at).matches(':checked'))).toEqual([false, false, true])
  })

  it.each([
    ['row-key="id"', '', 2],
    ['row-key="id"', ':reserve-selection="false"', 0],
    ['', '', 0],
  ])(
    'with [%s] [%s], drops a deleted row and keeps %i through new data',
    async (key, own, kept) => {
      const { state, table, events } = setup(
        `${key} @selection-change="log('change')($event.length)"`,
        `<MtTableColumn type="selection" ${own} />`,
      )
      table.toggleAllSelection()
      await settle()
      state.data.splice(0, 1)
      await settle()
      state.data = woods()
      await settle()
      expect(table.getSelectionRows()).toHaveLength(kept)
      expect(events.change.flat()).toEqual(kept ? [3, 2] : [3, 2, 0])
    },
  )

  it('takes a range with Shift, passes over rows that cannot be ticked, and is no click on a row', async () => {
    const { table, events } = setup(
      `@row-click="log('click')()"`,
      '<MtTableColumn type="selection" :selectable="(row) => row.id !== 2" />',
    )
    await user.click(box(1))
    box(3).dispatchEvent(new MouseEvent('click', { shiftKey: true, bubbles: true }))
    await settle()
    expect(table.getSelectionRows().map(({ id }) => id)).toEqual([1, 3])
    expect(screen.getByRole('checkbox', { name: 'Select all rows' })).toBeChecked()
    table.toggleRowSelection(table.getSelectionRows()[0])
    table.clearSelection()
    expect([table.getSelectionRows(), events]).toEqual([[], {}])
  })

  it('marks a current row, by pointer and by key', async () => {
    const { events } = setup(
      `highlight-current-row row-key="id" :current-row-key="1" @current-change="log('current')($event.name)"`,
      NAME,
    )
    await user.click(screen.getByText('ash'))
    await user.keyboard('{ArrowDown}{Enter}')
    expect(screen.getByRole('row', { current: true })).toHaveTextContent('Élm')
    expect(events.current.flat()).toEqual(['ash', 'Élm'])
  })
})

describe('open rows', () => {
  it('show details, by key', async () => {
    const { state } = setup(
      'row-key="id" v-model:expand-row-keys="state.open"',
      `<MtTableColumn type="expand" v-slot="{ row }">About {{ row.name }}</MtTableColumn>${NAME}`,
      { open: [3] },
    )
    await press('Details of row 1')
    state.data = woods().reverse()
    await settle()
    expect(rows()).toEqual(['Élm', 'About Élm', 'ash', 'Oak', 'About Oak'])
    await press('Details of row 1')
    expect(state.open).toEqual([1])
  })

  it('show a tree that sorts, ticks downward, loads and tries again', async () => {
    const load = jest.fn().mockRejectedValueOnce(new Error('Down'))
    load.mockImplementation((_row, _node, resolve) => resolve([{ id: 7, name: 'Pine' }]))
    const data = [
      { id: 5, name: 'Soft', more: true },
      { id: 4, name: 'Hard', kids: woods() },
    ]
    const { table, events, state } = setup(
      `:row-key="(row) => row.id" default-expand-all lazy :load="state.load" :tree-props="{ children: 'kids', hasChildren: 'more' }"
       @load-error="log('error')($event.message)"`,
      TICKS,
      { data, load },
    )
    await press('Name')
    expect(rows()).toEqual(['Hard', 'ash', 'Élm', 'Oak', 'Soft'])
    await press(/under row 1/)
    await user.click(box(1))
    expect(table.getSelectionRows()).toHaveLength(4)
    await press(/under row 2/)
    expect([rows(), events.error]).toEqual([['Hard', 'Soft'], [['Down']]])
    await user.click(box(2))
    await press(/under row 2/)
    expect(rows()).toEqual(['Hard', 'Soft', 'Pine'])
    expect(box(3)).toBeChecked()
    load.mockResolvedValueOnce([{ id: 8, name: 'Fir' }])
    state.data = [{ ...data[0] }]
    await settle()
    expect(rows()).toEqual(['Soft', 'Fir'])
  })
})

describe('fields in cells', () => {
  function mountLines(attributes = '') {
    const model = reactive({
      lines: [
        { id: 1, name: 'Oak' },
        { id: 2, name: '' },
        { id: 3, name: 'Ash' },
      ],
    })
    const drawn: string[] = []
    render(
      `<MtForm :model="model" :rules="{ 'lines.*.name': { required: true, message: 'Name it' } }" @submit="() => {}">
        <MtTable :data="model.lines" :row-class-name="noteRow" ${attributes}>
          <MtTableColumn type="selection" />
          <MtTableColumn prop="name" label="Name" sortable v-slot="{ row, $index }">
            {{ note('cell', row) }}<MtFormItem :prop="'lines.' + $index + '.name'"><MtInput v-model="row.name" /></MtFormItem>
          </MtTableColumn>
          <MtTableColumn v-slot="{ row, $index }"><button type="button" @click="model.lines.splice($index, 1)">Remove {{ row.id }}</button></MtTableColumn>
        </MtTable><button>Save</button></MtForm>`,
      {
        MtTable,
        MtTableColumn,
        model,
        note: (what: string, row: { id: number }) => void drawn.push(`${what} ${row.id}`),
        noteRow: () => void drawn.push('row'),
      },
    )
    return { model, drawn }
  }

  it.each(['', 'row-key="id"'])('keep their errors through sorting and removal %s', async (key) => {
    const { model } = mountLines(key)
    await press('Save')
    await press('Name')
    expect(rows()).toEqual(['Remove 3', 'Remove 1', 'Name it|Remove 2'])
    await press('Remove 1')
    expect(rows()).toEqual(['Remove 3', 'Name it|Remove 2'])
    expect(screen.getByText('Remove 2')).toHaveFocus()
    await user.type(screen.getAllByRole('textbox')[1], 'Alder')
    expect([rows(), model.lines[0].name]).toEqual([['Remove 3', 'Remove 2'], 'Alder'])
  })

  it('render no other row for a tick, and no other cell for a keystroke', async () => {
    const { drawn } = mountLines()
    await settle()
    expect(drawn.splice(0)).toHaveLength(6)
    await user.click(box(2))
    await user.type(screen.getAllByRole('textbox')[0], 's')
    expect(drawn.filter((each) => each !== 'cell 1')).toEqual([])
  })
})
