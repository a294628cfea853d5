import { MtCol, MtRow } from '@mortise/row'
import { hydrate, render, renderOnServer, screen } from '../../../tests/support/render'

const parts = { MtCol, MtRow }

/** The span and offset in each range of widths, added up as the stylesheet does. */
function sizesOf(text: string): string[] {
  return ['xs', 'sm', 'md', 'lg', 'xl'].map((name) => {
    const terms = screen.getByText(text).dataset[name]!.split(' ')
    const sum = (isOffset: boolean) =>
      terms
        .filter((term) => term.startsWith('+') === isOffset)
        .reduce((all, term) => all + +term, 0)
    return /^[a-z]/.test(terms[0]) ? terms[0] : `${sum(false)}+${sum(true)}`
  })
}

it('has its sizes in server HTML, with no style attribute', async () => {
  const template = `<MtRow :gutter="20" tag="ul"><MtCol tag="li" span="11" offset="3">A</MtCol>
    <MtCol tag="li" :span="12" :offset="1" :xs="0" :md="{ span: 8, offset: 0 }" :xl="{ offset: 4 }">B</MtCol></MtRow>`
  expect(await renderOnServer(template, parts)).not.toContain('style')
  await hydrate(template, parts, () => {
    expect(screen.getAllByRole('listitem')).toHaveLength(2)
    expect(sizesOf('A')).toEqual(Array(5).fill('11+3'))
    expect(sizesOf('B')).toEqual(['none', '12+1', '8+0', '8+0', '8+4'])
  })
})

it('fills the row with no span, fits its content with an odd one, and can start hidden', () => {
  render(
    '<MtCol sm="">A</MtCol><MtCol :span="1.5">B</MtCol><MtCol :span="0" lg="6">C</MtCol>',
    parts,
  )
  expect(sizesOf('A')).toEqual(Array(5).fill('24+0'))
  expect(sizesOf('B')).toEqual(Array(5).fill('auto'))
  expect(sizesOf('C')).toEqual(['none', 'none', 'none', '6+0', '6+0'])
})
