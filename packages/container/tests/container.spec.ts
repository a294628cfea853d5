import { MtAside, MtContainer, MtFooter, MtHeader, MtMain } from '@mortise/container'
import { hydrate, renderOnServer, screen } from '../../../tests/support/render'

const parts = { MtAside, MtContainer, MtFooter, MtHeader, MtMain }

it('is made of landmarks, with no style attribute in server HTML', async () => {
  const template = `<MtContainer><MtHeader height="40">Top</MtHeader>
    <MtContainer direction="horizontal"><MtAside width="10rem">Side</MtAside><MtMain>Middle</MtMain></MtContainer>
    <MtFooter :height="30">End</MtFooter></MtContainer>`
  expect(await renderOnServer(template, parts)).not.toContain('style')
  await hydrate(template, parts, () => {
    expect(screen.getByRole('main')).toHaveTextContent('Middle')
    expect(['Top', 'Side', 'End'].map((text) => screen.getByText(text).localName)).toEqual([
      'header',
      'aside',
      'footer',
    ])
  })
})
