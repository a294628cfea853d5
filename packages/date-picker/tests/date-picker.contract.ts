import { textIn, type Fixture } from '../../../tests/contract/fixture'

function dayIn(text: string): string | null | undefined {
  const [, month, day, year] = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(text.trim()) ?? []
  return text.trim() ? year && `${year}-${month}-${day}` : null
}

export default [
  {
    component: 'MtDatePicker',
    props: { defaultValue: '2026-03-01' },
    role: 'combobox',
    empty: null,
    samples: [
      { value: '2026-03-08', posts: ['2026-03-08'] },
      { value: '2027-11-30', posts: ['2027-11-30'] },
    ],
    keys: [...'03/08/2026'],
    clicks: ['[role=combobox]', '[aria-label*="March 8,"]'],
    unreadable: [...'2/30/2026'],
    repeats: [' ', 'Backspace'],
    otherProps: [{ min: '2027-01-01' }, { readonly: true }, { editable: false }],
    read: (root) => dayIn(textIn(root)),
  },
  {
    component: 'MtDatePicker',
    variant: 'range',
    props: { type: 'daterange', defaultValue: '2026-03-01' },
    role: 'group',
    empty: null,
    samples: [
      { value: ['2026-03-08', '2026-03-10'], posts: ['2026-03-08', '2026-03-10'] },
      { value: ['2027-11-30', '2027-12-01'], posts: ['2027-11-30', '2027-12-01'] },
    ],
    keys: [...'03/08/2026', 'Tab', ...'03/10/2026'],
    clicks: ['[aria-label=Start]', '[aria-label*="March 10,"]', '[aria-label*="March 8,"]'],
    unreadable: [...'03/08/2026'],
    repeats: [' ', 'Backspace'],
    read(root) {
      const ends = [...root.querySelectorAll<HTMLInputElement>('[role=combobox]')].map(
        ({ value }) => dayIn(value),
      )
      return ends.every(Boolean) ? ends : ends.every((end) => end === null) ? null : undefined
    },
  },
] satisfies Fixture[]
