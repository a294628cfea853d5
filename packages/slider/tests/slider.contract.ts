import type { Fixture } from '../../../tests/contract/fixture'

const spokenIn = (root: Element): number[] =>
  [...root.querySelectorAll('[type=range]')].map((each) =>
    Number(each.getAttribute('aria-valuetext')),
  )

export default [
  {
    component: 'MtSlider',
    props: { min: 1, max: 9, step: 2 },
    role: 'slider',
    empty: null,
    samples: [
      { value: 3, posts: ['3'] },
      // Between two steps.
      { value: 6.5, posts: ['6.5'] },
    ],
    // Escape puts the tooltip away.
    keys: ['ArrowUp', 'Escape'],
    otherProps: [{ max: 5 }, { readonly: true }, { vertical: true }],
    read: (root) => spokenIn(root)[0] || null,
  },
  {
    component: 'MtSlider',
    variant: 'range',
    props: { min: 1, max: 9, range: true },
    role: 'group',
    empty: null,
    samples: [
      { value: [2, 9], posts: ['2', '9'] },
      { value: [4, 6], posts: ['4', '6'] },
    ],
    keys: ['ArrowUp'],
    otherProps: [{ step: 3 }],
    read: (root) => (spokenIn(root)[0] ? spokenIn(root) : null),
  },
] satisfies Fixture[]
