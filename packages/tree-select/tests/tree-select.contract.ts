import { textIn, type Fixture } from '../../../tests/contract/fixture'

const woods = ['Ash', 'Oak', 'Yew']
const data = [
  { value: 'all', label: 'Woods', children: woods.map((label) => ({ value: label, label })) },
]

const single: Fixture = {
  component: 'MtTreeSelect',
  props: { data, defaultExpandAll: true, clearable: true },
  role: 'combobox',
  empty: null,
  samples: [
    { value: 'Oak', posts: ['Oak'] },
    { value: 'Yew', posts: ['Yew'] },
  ],
  keys: ['o', 'Enter'],
  clicks: ['[role=combobox]', '[role=treeitem]:has-text("Oak")'],
  otherProps: [{ filterable: true }, { readonly: true }, { clearable: false }],
  read(root) {
    if (root.querySelector('[aria-autocomplete=list][aria-expanded=true]')) return undefined
    return textIn(root) || null
  },
}

export default [
  single,
  {
    ...single,
    variant: 'with boxes',
    props: { ...single.props, multiple: true, showCheckbox: true, filterable: true },
    empty: [],
    samples: [
      { value: ['Oak'], posts: ['Oak'] },
      { value: ['Yew', 'Ash'], posts: ['Yew', 'Ash'] },
    ],
    keys: ['o', 'a', 'Enter'],
    clicks: ['.mt-tree-field__arrow', '[role=treeitem]:has-text("Oak")'],
    read: (root) => [...root.querySelectorAll('.mt-tree-field__tag')].map((tag) => tag.textContent),
  },
] satisfies Fixture[]
