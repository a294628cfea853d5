import { MtTreeSelect } from '@mortise/tree-select'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtTreeSelect model-value="ash" readonly />', { MtTreeSelect })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
