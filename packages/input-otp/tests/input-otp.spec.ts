import { MtInputOtp } from '@mortise/input-otp'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtInputOtp model-value="ash" readonly />', { MtInputOtp })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
