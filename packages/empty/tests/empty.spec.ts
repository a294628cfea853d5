import { MtEmpty } from '@mortise/empty'
import { hydrate, render, screen } from '../../../tests/support/render'

const parts = { MtEmpty }

it('says that there is no data, on a server too', async () => {
  await hydrate('<MtEmpty :image-size="60" />', parts, () => {
    expect(screen.getByText('No data')).toBeVisible()
    expect(screen.queryByRole('img')).toBeNull()
  })
})

it('takes a description, a picture and an action', () => {
  render('<MtEmpty description="No orders" image="/box.png"><button>Add</button></MtEmpty>', parts)
  expect(screen.getByText('No orders')).toBeVisible()
  expect(screen.getByRole('presentation')).toHaveAttribute('src', '/box.png')
  expect(screen.getByRole('button', { name: 'Add' })).toBeVisible()
})

it('takes the picture and the description from slots', () => {
  const { element } = render(
    '<MtEmpty><template #image>A</template><template #description>B</template></MtEmpty>',
    parts,
  )
  expect(element.textContent).toBe('AB')
})
