import { MtProgress } from '@mortise/progress'
import { hydrate, render, renderOnServer, screen } from '../../../tests/support/render'

const parts = { MtProgress }

it.each(['line', 'circle', 'dashboard'])(
  'as a %s states its value, on a server too',
  async (type) => {
    const template = `<MtProgress type="${type}" percentage="40" stroke-width="8" color="teal" />`
    expect(await renderOnServer(template, parts)).not.toContain('style')
    await hydrate(template, parts, () =>
      expect(
        screen.getByRole('progressbar', { name: 'Progress', value: { now: 40 } }),
      ).toHaveTextContent('40%'),
    )
  },
)

it.each([
  [':percentage="140"', '100', '100%', '100%'],
  [':percentage="0 / 0" text-inside striped', '0', '0%', '0%'],
  [':percentage="100 / 3" :show-text="false" striped-flow', `${100 / 3}`, '', '33.33%'],
  [':percentage="50" :format="(n) => n / 10 + ` of 10`"', '50', '5 of 10', '5 of 10'],
  [':percentage="70" status="exception"', '70', '', '70%, Error'],
  [':percentage="70" status="success" text-inside', '70', '70%', '70%, Success'],
  ['indeterminate', null, '', null],
])('with %s has the value %s, shows "%s" and says "%s"', (attrs, now, text, spoken) => {
  render(`<MtProgress aria-label="Upload" ${attrs} />`, parts)
  const bar = screen.getByRole('progressbar', { name: 'Upload' })
  expect([
    bar.getAttribute('aria-valuenow'),
    bar.textContent,
    bar.getAttribute('aria-valuetext'),
  ]).toEqual([now, text, spoken])
})

it.each([
  [['red', 'green'], 49, 'red'],
  [['red', 'green'], 100, 'green'],
  [
    [
      { color: 'green', percentage: 100 },
      { color: 'red', percentage: 20 },
    ],
    10,
    'red',
  ],
  [(percentage: number) => (percentage > 5 ? 'blue' : 'red'), 10, 'blue'],
])('takes from %j at %i the colour %s', (color, percentage, expected) => {
  render(
    '<MtProgress v-slot="{ percentage: done }" :color="color" :percentage="percentage">{{ done }} done</MtProgress>',
    { ...parts, color, percentage },
  )
  expect(screen.getByText(`${percentage} done`)).toBeVisible()
  expect(screen.getByRole('progressbar').style.getPropertyValue('--mt-tone')).toBe(expected)
})
