import de from '@mortise/locale/de'
import { configure, useFormControl } from '@mortise/utils'
import { h, reactive, type App } from 'vue'
import { render, screen, settle, user } from '../../../tests/support/render'

it('cascades size and disabled: prop, item, form, config', () => {
  render(`
    <MtConfigProvider size="large" disabled>
      <MtInput aria-label="config" />
      <MtForm size="small" :disabled="false">
        <MtInput aria-label="form" />
        <MtFormItem size="default" disabled>
          <MtInput aria-label="item" />
          <MtInput aria-label="prop" size="large" :disabled="false" />
        </MtFormItem>
      </MtForm>
    </MtConfigProvider>`)
  const states = screen
    .getAllByRole<HTMLInputElement>('textbox')
    .map((box) => [box.closest<HTMLElement>('[data-size]')!.dataset.size, box.disabled])
  expect(states).toEqual([
    ['large', true],
    ['small', false],
    ['default', true],
    ['large', false],
  ])
})

it('takes the app’s locale through a provider, live, with English for what it lacks', async () => {
  const config = reactive<{ locale: object }>({ locale: de })
  const plugins = [(app: App) => configure(app, config as never)]
  render(
    '<MtConfigProvider size="small"><MtInput model-value="a" clearable /></MtConfigProvider>',
    {},
    { plugins },
  )
  expect(screen.getByRole('button')).toHaveAccessibleName('Leeren')
  config.locale = { name: 'it' }
  await settle()
  expect(screen.getByRole('button')).toHaveAccessibleName('Clear')
})

describe('useFormControl', () => {
  it('ties any control to its item, and can report a blur', async () => {
    const Own = {
      setup() {
        const control = useFormControl({}, { group: true })
        return () =>
          h(
            'div',
            { ...control.attrs, role: 'radiogroup', onClick: () => control.blur() },
            `${control.inField}`,
          )
      },
    }
    render(
      '<MtFormItem label="Wood" hint="Pick" :value="null" required><Own /></MtFormItem><Own />',
      { Own },
    )
    const group = screen.getByRole('radiogroup', { name: 'Wood' })
    await user.click(group)
    await user.click(screen.getByText('false'))
    expect(group).toHaveAccessibleDescription('Wood is required Pick')
  })

  it('blocks submit while a control reports a problem', async () => {
    const state = reactive({ problem: 'Unreadable' as string | undefined })
    const Own = { setup: () => (useFormControl({}, { problem: () => state.problem }), () => null) }
    const submit = jest.fn()
    render(
      '<MtForm :model="{ a: 1 }" @submit="submit"><MtFormItem prop="a"><Own /></MtFormItem><button>Go</button></MtForm>',
      { Own, submit },
    )
    await user.click(screen.getByText('Go'))
    expect(screen.getByText('Unreadable')).toBeVisible()
    expect(submit).not.toHaveBeenCalled()
    state.problem = undefined
    await settle()
    expect(screen.queryByText('Unreadable')).toBeNull()
  })
})
