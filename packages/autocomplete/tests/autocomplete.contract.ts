import { textIn, type Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtAutocomplete',
    props: { fetchSuggestions: [{ value: 'ash' }, { value: 'oak' }], clearable: true },
    role: 'combobox',
    empty: '',
    samples: [
      { value: 'oak', posts: ['oak'] },
      // Free text, which is no suggestion.
      { value: 'as', posts: ['as'] },
    ],
    keys: ['o', 'ArrowUp', 'Enter'],
    clicks: ['[role=combobox]', '[role=option]:has-text("oak")'],
    repeats: [' ', 'Backspace'],
    otherProps: [{ readonly: true }, { highlightFirstItem: true }],
    read: textIn,
  },
] satisfies Fixture[]
