import { textIn, type Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtColorPicker',
    props: { predefine: ['#ff8800'] },
    role: 'textbox',
    empty: null,
    samples: [
      { value: '#ff8800', posts: ['#ff8800'] },
      { value: 'RGB(0,128,128)', posts: ['RGB(0,128,128)'] },
    ],
    keys: [...'#ff8800'],
    unreadable: [...'#1x'],
    repeats: [' ', 'Backspace'],
    otherProps: [{ readonly: true }, { clearable: false }],
    read(root) {
      const text = textIn(root).trim()
      return text
        ? /^(#[\da-f]{6}|RGB\(0,128,128\))$/.test(textIn(root))
          ? text
          : undefined
        : null
    },
  },
] satisfies Fixture[]
