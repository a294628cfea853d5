import { tickedIn, type Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtSwitch',
    props: { activeValue: 'yes', inactiveValue: null },
    role: 'switch',
    empty: null,
    samples: [
      { value: 'yes', posts: ['yes'] },
      { value: 'yes', posts: ['yes'] },
    ],
    keys: [' '],
    clicks: ['input'],
    otherProps: [{ loading: true }],
    read: (root) => (tickedIn(root).length ? 'yes' : null),
  },
] satisfies Fixture[]
