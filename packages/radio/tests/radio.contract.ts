import { tickedIn, type Fixture } from '../../../tests/contract/fixture'

const options = ['Ash', 'Oak', 'Yew']

const group: Fixture = {
  component: 'MtRadioGroup',
  props: { options },
  role: 'radiogroup',
  empty: null,
  samples: [
    { value: 'Oak', posts: ['Oak'] },
    { value: 'Yew', posts: ['Yew'] },
  ],
  keys: ['ArrowDown'],
  clicks: ['label:has-text("Oak")'],
  otherProps: [{ options: options.toReversed() }, { name: undefined }],
  read: (root) => tickedIn(root)[0] ?? null,
}

export default [
  group,
  { ...group, variant: 'buttons', props: { options, type: 'button' } },
  {
    component: 'MtRadio',
    props: { value: 'Ash', label: 'Field' },
    role: 'radio',
    empty: null,
    samples: [
      { value: 'Ash', posts: ['Ash'] },
      { value: 'Ash', posts: ['Ash'] },
    ],
    keys: [' '],
    clicks: ['input'],
    read: (root) => (tickedIn(root).length ? 'Ash' : null),
  },
] satisfies Fixture[]
