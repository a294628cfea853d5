import { MtAlert } from '@mortise/alert'
import { render, screen, user } from '../../../tests/support/render'

it.each([
  ['info', 'status', 'Information'],
  ['success', 'status', 'Success'],
  ['warning', 'alert', 'Warning'],
  ['error', 'alert', 'Error'],
])('of type %s has the role %s, and says its type', (type, role, name) => {
  render(`<MtAlert type="${type}" title="Title" description="Text" />`, { MtAlert })
  expect(screen.getByRole(role)).toHaveTextContent('TitleText')
  expect(screen.getByRole('img')).toHaveAccessibleName(name)
})

it('closes by its button', async () => {
  const close = jest.fn()
  render(
    '<MtAlert :show-icon="false" @close="close"><template #title>Title</template>Text</MtAlert>',
    { MtAlert, close },
  )
  await user.click(screen.getByRole('button', { name: 'Close' }))
  expect(screen.queryByText('Text')).toBeNull()
  expect(close).toHaveBeenCalledTimes(1)
})
