import type { Fixture } from '../../../tests/contract/fixture'

export default [
  {
    component: 'MtUpload',
    role: 'group',
    empty: [],
    samples: [
      { value: [{ name: 'notes.txt' }], posts: ['notes.txt'] },
      { value: [{ name: 'plan.pdf' }], posts: ['plan.pdf'] },
    ],
    keys: ['Enter'],
    clicks: ['.mt-upload__trigger'],
    picks: ['notes.txt'],
    comparable: (files) => (files as { name: string }[]).map(({ name }) => ({ name })),
    otherProps: [{ readonly: true }, { limit: 1 }, { accept: '.pdf' }],
    read: (root) =>
      [...root.querySelectorAll('li bdi')].map((each) => ({ name: each.textContent })),
  },
] satisfies Fixture[]
