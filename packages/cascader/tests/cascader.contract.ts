import { textIn, type Fixture } from '../../../tests/contract/fixture'

const option = (label: string, children?: object[]) => ({ value: label, label, children })
const options = [option('Hard', [option('Ash'), option('Oak')]), option('Soft', [option('Yew')])]

export default [
  {
    component: 'MtCascader',
    props: { options, clearable: true },
    role: 'combobox',
    empty: null,
    samples: [
      { value: ['Hard', 'Oak'], posts: ['["Hard","Oak"]'] },
      { value: ['Soft', 'Yew'], posts: ['["Soft","Yew"]'] },
    ],
    keys: ['ArrowDown', 'ArrowRight', 'o', 'Enter'],
    clicks: [
      '[role=combobox]',
      '[role=treeitem]:has-text("Hard")',
      '[role=treeitem]:has-text("Oak")',
    ],
    otherProps: [{ filterable: true }, { readonly: true }, { options: options.toReversed() }],
    read(root) {
      if (root.querySelector('[aria-autocomplete=list][aria-expanded=true]')) return undefined
      return textIn(root) ? textIn(root).split(' / ') : null
    },
  },
] satisfies Fixture[]
