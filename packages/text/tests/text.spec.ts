import { MtText } from '@mortise/text'
import { hydrate, render, renderOnServer, screen, user } from '../../../tests/support/render'

const parts = { MtText }

it('is the element that it is told to be, on a server too', async () => {
  const template = '<MtText tag="h2" type="danger" size="large" :line-clamp="2">Late</MtText>'
  expect(await renderOnServer(template, parts)).not.toContain('style')
  await hydrate(template, parts, () =>
    expect(screen.getByRole('heading')).toHaveTextContent('Late'),
  )
})

it.each([
  ['truncated', 'scrollWidth', 'Long'],
  ['line-clamp="2"', 'scrollHeight', 'Long'],
  ['truncated title="Own"', 'scrollWidth', 'Own'],
  ['truncated', 'scrollHeight', undefined],
  ['', 'scrollWidth', undefined],
])('with "%s" and a large %s has the title %s under the pointer', async (attrs, measure, title) => {
  render(`<MtText ${attrs}>Long</MtText>`, parts)
  const text = Object.defineProperty(screen.getByText('Long'), measure, { value: 500 })
  await user.hover(text)
  expect(text.getAttribute('title') ?? undefined).toBe(title)
})
