import { textIn, type Fixture } from '../../../tests/contract/fixture'

const options = ['Ash', 'Oak', 'Yew'].map((label, id) => ({ value: { id }, label }))
const valueOf = (text: string | null) => options.find(({ label }) => label === text)?.value

const single: Fixture = {
  component: 'MtSelect',
  props: { options, valueKey: 'id', clearable: true },
  role: 'combobox',
  empty: null,
  samples: [
    { value: { id: 1 }, posts: ['1'] },
    { value: { id: 2 }, posts: ['2'] },
  ],
  keys: ['o', 'Enter'],
  clicks: ['[role=combobox]', '[role=option]:has-text("Oak")'],
  otherProps: [{ options: options.toReversed() }, { clearable: false }, { loading: true }],
  read(root) {
    const isSearching = root.querySelector('[aria-autocomplete=list][aria-expanded=true]')
    return valueOf(textIn(root)) ?? (isSearching || textIn(root) ? undefined : null)
  },
}

export default [
  single,
  {
    ...single,
    variant: 'filterable',
    props: { ...single.props, filterable: true },
    repeats: [' '],
  },
  {
    ...single,
    variant: 'multiple',
    props: { ...single.props, multiple: true },
    empty: [],
    samples: [
      { value: [{ id: 1 }], posts: ['1'] },
      { value: [{ id: 2 }, { id: 0 }], posts: ['2', '0'] },
    ],
    clicks: ['.mt-select__arrow', '[role=option]:has-text("Oak")'],
    otherProps: [...single.otherProps!, { filterable: true }],
    read: (root) =>
      [...root.querySelectorAll('.mt-select__tag')].map((tag) => valueOf(tag.textContent)),
  },
] satisfies Fixture[]
