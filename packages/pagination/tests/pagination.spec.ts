import { MtPagination } from '@mortise/pagination'
import fc from 'fast-check'
import { reactive } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'
import { pagesAround } from '../src/pages'

const ALL = 'layout="total, sizes, prev, pager, next, jumper"'
const button = (name: string) => screen.getByRole('button', { name })

function setup(start: object) {
  const state = reactive({ page: 1, size: 10, total: 200, ...start })
  const changes: number[][] = []
  const onSubmit = jest.fn((event) => event.preventDefault())
  render(
    `<form @submit="onSubmit"><MtPagination v-model:current-page="state.page" v-model:page-size="state.size"
      :total="state.total" ${ALL} @change="(...args) => changes.push(args)" /><button /></form>`,
    { MtPagination, state, changes, onSubmit },
  )
  return { state, changes, onSubmit }
}

it('emits one change for one action, and none for the app’s own', async () => {
  const { state, changes, onSubmit } = setup({ page: 19 })
  await user.click(button('Next page'))
  await user.click(button('Next page'))
  expect(button('Next page')).toHaveFocus()
  await user.selectOptions(screen.getByRole('combobox'), '50')
  state.page = 2
  await settle()
  expect(button('Page 2')).toHaveAttribute('aria-current', 'page')
  for (const text of ['99{Enter}', 'x{Enter}']) {
    await user.clear(screen.getByRole('textbox'))
    await user.keyboard(text)
    expect(screen.getByRole('textbox')).toHaveValue('4')
  }
  await user.click(button('Previous page'))
  expect(changes.join(' ')).toBe('20,10 4,50 4,50 3,50')
  expect(onSubmit).not.toHaveBeenCalled()
})

it('keeps a restored page until the total is known, and leaves one that is gone', async () => {
  const { state, changes } = setup({ page: 7, total: 0 })
  await settle()
  state.total = 1234
  await settle()
  expect([state.page, changes]).toEqual([7, []])
  expect(screen.getByRole('status')).toHaveTextContent('1,234 in total')
  state.total = 60
  await settle()
  expect(changes).toEqual([[6, 10]])
})

it('keeps focus when a gap closes', async () => {
  setup({ page: 6 })
  await user.click(button('Skip to page 1'))
  expect(button('Page 1')).toHaveFocus()
})

it('always offers the first, the current and the last page, with a gap wherever some are left out', () => {
  const counts = fc.integer({ min: 1, max: 40 })
  fc.assert(
    fc.property(counts, counts, fc.constantFrom(5, 7, 11), (a, b, most) => {
      const [page, count] = [Math.min(a, b), Math.max(a, b)]
      const all = pagesAround(page, count, most)
      const numbers = all.filter((each) => typeof each === 'number')
      expect(numbers).toHaveLength(Math.min(count, most))
      expect(numbers).toEqual(expect.arrayContaining([1, page, count]))
      numbers.slice(1).forEach((each, at) => {
        expect(all[all.indexOf(each) - 1] === numbers[at]).toBe(each === numbers[at] + 1)
      })
    }),
    { seed: 1 },
  )
})

it('renders on a server', () =>
  hydrate(`<MtPagination total="95" :default-page-size="20" ${ALL} />`, { MtPagination }, () => {
    expect(screen.getByRole('combobox')).toHaveValue('20')
    expect(screen.getAllByRole('listitem')).toHaveLength(5)
  }))
