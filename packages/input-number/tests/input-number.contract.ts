import { textIn, type Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtInputNumber',
    props: { locale: 'de', step: 1.5 },
    role: 'spinbutton',
    empty: null,
    samples: [
      { value: 1.5, posts: ['1.5'] },
      { value: 1234.5, posts: ['1234.5'] },
    ],
    keys: [...'1,5'],
    clicks: ['[aria-label=Increase]'],
    unreadable: [...'1x'],
    repeats: [' ', 'Backspace'],
    otherProps: [{ max: 5 }, { min: 10 }, { locale: 'en' }, { readonly: true }],
    read(root, { locale }) {
      const text = textIn(root).trim()
      const plain = locale === 'de' ? /^-?\d+(,\d+)?$/ : /^-?\d+(\.\d+)?$/
      return text ? (plain.test(text) ? Number(text.replace(',', '.')) || 0 : undefined) : null
    },
  },
] satisfies Fixture[]
