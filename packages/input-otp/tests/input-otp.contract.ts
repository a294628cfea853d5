import type { Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtInputOtp',
    props: { length: 4 },
    role: 'textbox',
    empty: '',
    samples: [
      { value: '0815', posts: ['0815'] },
      { value: '4711', posts: ['4711'] },
    ],
    keys: [...'0815'],
    repeats: ['Backspace'],
    otherProps: [{ length: 2 }, { characters: 'letters' }, { readonly: true }],
    read: (root) =>
      [...root.querySelectorAll('.mt-input-otp__cell')].map((cell) => cell.textContent).join(''),
  },
] satisfies Fixture[]
