import { MtCascader } from '@mortise/cascader'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtCascader model-value="ash" readonly />', { MtCascader })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
