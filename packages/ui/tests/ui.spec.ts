import Mortise, * as ui from '@mortise/ui'
import de from '@mortise/ui/locale/de'
import { createApp } from 'vue'
import { bundled, componentNames, findPackages } from '../../../scripts/workspace'
import { render, screen, user } from '../../../tests/support/render'

const parts = bundled(findPackages())

it.each(parts)('exports all of $id and registers its components', (pkg) => {
  const own = { ...jest.requireActual(pkg.manifest.name) }
  delete own.default
  const app = createApp({}).use(Mortise)
  expect(Object.keys(own).filter((name) => ui[name as 'install'] !== own[name])).toEqual([])
  expect(componentNames(pkg).filter((name) => app.component(name) !== own[name])).toEqual([])
})

it('sets size and locale, and knows the built-in rules by name', async () => {
  render(
    '<MtFormItem value="x" label="PIN" rules="numeric"><MtInput /></MtFormItem>',
    {},
    { plugins: [[Mortise, { size: 'small', locale: de }]] },
  )
  await user.type(screen.getByRole('textbox'), '{Tab}')
  expect(screen.getByText('PIN darf nur Ziffern enthalten').parentElement).toHaveAttribute(
    'data-size',
    'small',
  )
})
