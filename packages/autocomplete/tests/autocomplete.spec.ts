import { MtAutocomplete } from '@mortise/autocomplete'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtAutocomplete model-value="ash" readonly />', { MtAutocomplete })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
