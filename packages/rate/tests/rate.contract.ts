import type { Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtRate',
    props: { clearable: true, showScore: true },
    role: 'slider',
    empty: null,
    samples: [
      { value: 2, posts: ['2'] },
      { value: 3.7, posts: ['3.7'] },
    ],
    keys: ['ArrowUp', 'ArrowUp'],
    clicks: ['.mt-rate__star:nth-of-type(2)'],
    otherProps: [{ allowHalf: true }, { readonly: true }],
    read: (root) => Number(root.querySelector('.mt-rate__text')!.textContent) || null,
  },
] satisfies Fixture[]
