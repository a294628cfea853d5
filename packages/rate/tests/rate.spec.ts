import { MtRate } from '@mortise/rate'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtRate model-value="ash" readonly />', { MtRate })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
