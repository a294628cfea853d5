import { MtColorPicker } from '@mortise/color-picker'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtColorPicker model-value="ash" readonly />', { MtColorPicker })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
