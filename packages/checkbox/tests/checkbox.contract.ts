import { tickedIn, type Fixture } from '../../../tests/contract/fixture'

const options = ['Ash', 'Oak', 'Yew'].map((label) => ({ value: { wood: label }, label }))
const posted = (wood: string) => JSON.stringify({ wood })

const group: Fixture = {
  component: 'MtCheckboxGroup',
  props: { options },
  role: 'group',
  empty: [],
  samples: [
    { value: [{ wood: 'Ash' }], posts: [posted('Ash')] },
    { value: [{ wood: 'Oak' }, { wood: 'Yew' }], posts: [posted('Oak'), posted('Yew')] },
  ],
  keys: [' '],
  clicks: ['text=Ash'],
  otherProps: [{ max: 1 }, { min: 1 }, { options: options.toReversed() }],
  read: (root) => tickedIn(root).map((wood) => ({ wood })),
}

export default [
  {
    component: 'MtCheckbox',
    props: { falseValue: null },
    role: 'checkbox',
    empty: null,
    samples: [
      { value: true, posts: ['true'] },
      { value: true, posts: ['true'] },
    ],
    keys: [' '],
    clicks: ['input'],
    otherProps: [{ border: true }],
    read: (root) => tickedIn(root).length > 0 || null,
  },
  group,
  {
    ...group,
    variant: 'buttons',
    props: { options, type: 'button' },
    clicks: ['label:has-text("Ash")'],
  },
] satisfies Fixture[]
