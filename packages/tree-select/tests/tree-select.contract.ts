import { textIn, type Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtTreeSelect',
    role: 'textbox',
    empty: '',
    samples: [
      { value: 'ash', posts: ['ash'] },
      { value: 'oak', posts: ['oak'] },
    ],
    keys: [...'ash'],
    repeats: [' ', 'Backspace'],
    otherProps: [{ readonly: true }],
    read: textIn,
  },
] satisfies Fixture[]
