import { CheckIcon, MtIcon } from '@mortise/icon'
import { render, screen } from '../../../tests/support/render'

it('is an image with its label, from a component or a font’s class', () => {
  render(
    '<MtIcon :icon="icon" label="Done" :size="20" /><MtIcon icon="fa fa-star" label="Star" />',
    { MtIcon, icon: CheckIcon },
  )
  expect(screen.getByRole('img', { name: 'Done' }).querySelector('svg')).not.toBeNull()
  expect(screen.getByRole('img', { name: 'Done' }).style.getPropertyValue('--mt-icon-size')).toBe(
    '20px',
  )
  expect(screen.getByRole('img', { name: 'Star' }).firstElementChild).toHaveClass('fa-star')
})

it('is hidden from a screen reader with no label', () => {
  render('<button><MtIcon><svg><text>x</text></svg></MtIcon>Save</button>', { MtIcon })
  expect(screen.getByRole('button')).toHaveAccessibleName('Save')
})

it('takes the name of a registered component', () => {
  render('<MtIcon icon="Tick" label="Done" />', { MtIcon }, { components: { Tick: CheckIcon } })
  expect(screen.getByRole('img', { name: 'Done' }).querySelector('svg')).not.toBeNull()
})
