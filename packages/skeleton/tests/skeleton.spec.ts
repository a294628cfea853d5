import { MtSkeleton, MtSkeletonItem } from '@mortise/skeleton'
import { ref } from 'vue'
import { hydrate, render, screen, settle } from '../../../tests/support/render'

const parts = { MtSkeleton, MtSkeletonItem }

afterEach(() => jest.useRealTimers())

it('says that it is loading, and repeats its template, on a server too', async () => {
  await hydrate(
    '<MtSkeleton count="2" animated id="own"><template #template><MtSkeletonItem variant="image" data-testid="shape" /></template>Ada</MtSkeleton>',
    parts,
    () => {
      expect(screen.getByRole('status')).toHaveTextContent(/^Loading…$/)
      expect(screen.getByRole('status')).toHaveAttribute('id', 'own')
      expect(screen.getAllByTestId('shape')).toHaveLength(2)
    },
  )
})

it('gives way to the content', async () => {
  const loading = ref(true)
  render('<MtSkeleton :loading="loading" rows="2" class="own"><p>Ada</p></MtSkeleton>', {
    ...parts,
    loading,
  })
  expect(screen.getByRole('status').querySelectorAll('[aria-hidden]')).toHaveLength(3)
  loading.value = false
  await settle()
  expect(screen.getByText('Ada')).toBeVisible()
  expect(screen.queryByRole('status')).toBeNull()
})

it('with a throttle shows only for a slow answer', async () => {
  jest.useFakeTimers()
  const loading = ref(true)
  render('<MtSkeleton :loading="loading" :throttle="300">Ada</MtSkeleton>', { ...parts, loading })
  for (const [isLoading, milliseconds, shows] of [
    [true, 200, false],
    [false, 200, false],
    [true, 200, false],
    [true, 100, true],
    [false, 0, false],
  ] as const) {
    loading.value = isLoading
    await settle()
    jest.advanceTimersByTime(milliseconds)
    await settle()
    expect(!!screen.queryByRole('status')).toBe(shows)
  }
})
