/** @jest-environment node */
import { MortiseResolver } from '@mortise/resolver'

it.each([
  [{}, 'MtButtonGroup', '@mortise/button', '@mortise/button/style'],
  [{}, 'MtConfigProvider', '@mortise/utils', undefined],
  [{ importStyle: false }, 'MtInput', '@mortise/input', undefined],
  [{ ui: true }, 'MtFormItem', '@mortise/ui', '@mortise/ui/lib/mt-form-item/style'],
])('with %j finds %s', (options, name, from, sideEffects) => {
  expect(MortiseResolver(options).resolve(name)).toEqual({ name, from, sideEffects })
})

it.each(['MtNothing', 'ElButton', 'constructor'])('leaves %s to others', (name) => {
  expect(MortiseResolver().resolve(name)).toBeUndefined()
})

it('finds v-loading, by the list that the unplugin flattens', () => {
  const directives = [MortiseResolver()].flat().filter(({ type }) => type === 'directive')
  expect(directives.map(({ resolve }) => [resolve('Loading'), resolve('Focus')])).toEqual([
    [
      { name: 'vLoading', from: '@mortise/loading', sideEffects: '@mortise/loading/style' },
      undefined,
    ],
  ])
})
