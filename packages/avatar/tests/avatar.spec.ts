import { MtAvatar } from '@mortise/avatar'
import { h, ref } from 'vue'
import { hydrate, render, renderOnServer, screen, settle } from '../../../tests/support/render'

const parts = { MtAvatar }

it('is a named image with or without a picture, on a server too', async () => {
  const template =
    '<MtAvatar src="/a.png" alt="Ada" :size="64" /><MtAvatar alt="Bo" size="small" /><MtAvatar :icon="icon" />'
  const scope = { ...parts, icon: () => h('i', 'Icon') }
  expect(await renderOnServer(template, scope)).not.toContain('style')
  await hydrate(template, scope, () => {
    for (const name of ['Ada', 'Bo']) expect(screen.getByRole('img', { name })).toBeVisible()
    expect(screen.getByText('Icon')).toBeVisible()
  })
})

it('falls back to its slot when the picture fails, and tries a new one', async () => {
  const [src, error] = [ref('/a.png'), jest.fn()]
  render('<MtAvatar :src="src" alt="Ada" @error="error">AO</MtAvatar>', { ...parts, src, error })
  screen.getByRole('img').dispatchEvent(new Event('error'))
  await settle()
  expect(screen.getByRole('img', { name: 'Ada' })).toHaveTextContent('AO')
  expect(error).toHaveBeenCalledTimes(1)
  src.value = '/b.png'
  await settle()
  expect(screen.getByRole('img', { name: 'Ada' })).toHaveAttribute('src', '/b.png')
})
