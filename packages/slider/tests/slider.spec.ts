import { MtSlider } from '@mortise/slider'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtSlider model-value="ash" readonly />', { MtSlider })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
