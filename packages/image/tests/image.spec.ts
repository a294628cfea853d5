import { MtImage } from '@mortise/image'
import { fireEvent } from '@testing-library/dom'
import { ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

it('shows a placeholder, then says that it failed, and tries a new address', async () => {
  const src = ref('a.png')
  render(
    '<MtImage :src alt="Oak" lazy srcset="b.png 2x"><template #placeholder>Soon</template></MtImage>',
    { MtImage, src },
  )
  expect(screen.getByRole('img')).toHaveAttribute('srcset')
  expect(screen.getByText('Soon')).toBeVisible()
  fireEvent.error(screen.getByRole('img'))
  await settle()
  expect(screen.getByRole('img')).toHaveAccessibleName('Oak: The image could not be loaded')
  src.value = 'c.png'
  await settle()
  fireEvent.load(screen.getByRole('img', { name: 'Oak' }))
  await settle()
  expect(screen.queryByText('Soon')).toBeNull()
})

it('previews from its own image, goes round, and says which one failed', async () => {
  const [onSwitch, onClose] = [jest.fn(), jest.fn()]
  render(
    `<MtImage src="b.png" alt="Oak" :preview-src-list="['a.png', 'b.png']" @switch="onSwitch" @close="onClose" />`,
    { MtImage, onSwitch, onClose },
  )
  await user.click(screen.getByRole('button', { name: 'View larger: Oak' }))
  expect(screen.getByRole('img', { name: '2 of 2' })).toHaveAttribute('src', 'b.png')
  await user.keyboard('{ArrowUp}{ArrowDown}{ArrowRight}')
  fireEvent.error(screen.getByRole('img', { name: '1 of 2' }))
  await settle()
  expect(screen.getByRole('alert')).toHaveTextContent('could not be loaded')
  await user.keyboard('{Escape}')
  expect([onSwitch.mock.calls, onClose.mock.calls.length]).toEqual([[[0]], 1])
  expect(screen.getByRole('button')).toHaveFocus()
})

it('hydrates', () =>
  hydrate('<MtImage src="a.png" alt="Oak" fit="cover" />', { MtImage }, () =>
    expect(screen.getByRole('img')).toHaveAttribute('src', 'a.png'),
  ))
