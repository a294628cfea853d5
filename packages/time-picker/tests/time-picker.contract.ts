import { textIn, type Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtTimePicker',
    role: 'combobox',
    empty: null,
    samples: [
      { value: '09:00:00', posts: ['09:00:00'] },
      { value: '23:15:30', posts: ['23:15:30'] },
    ],
    keys: [...'09:00:00'],
    clicks: ['[role=combobox]', '[role=listbox]:first-child > :nth-child(10)', '[data-done]'],
    unreadable: [...'25:x'],
    repeats: [' ', 'Backspace'],
    otherProps: [{ min: '10:00' }, { readonly: true }],
    read(root) {
      const text = textIn(root).trim()
      return text ? /^\d\d:\d\d:\d\d$/.exec(text)?.[0] : null
    },
  },
] satisfies Fixture[]
