// Whatever a person and an app do, a submit sends what is on screen or is blocked with a reason.
import * as ui from '@mortise/ui'
import fc from 'fast-check'
import { h, ref, shallowReactive, type Component } from 'vue'
import { comparableOf, deepFreeze, nameOf, type Fixture } from '../../../tests/contract/fixture'
import { render, screen, settle, user } from '../../../tests/support/render'
import { fixtures } from './fixtures'

const KEYS = [...'08-,. ao', 'Backspace', 'ArrowDown', 'ArrowUp', 'Enter', 'Escape', 'Tab']
const CLICKABLE = 'input:not([type=hidden]),textarea,button,[role=button],[role=option]'

const choice = fc.nat(99)
const action = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      do: fc.constant('type'),
      keys: fc.array(choice, { minLength: 1, maxLength: 3 }),
    }),
  },
  { weight: 2, arbitrary: fc.record({ do: fc.constant('enter'), pick: choice }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constant('click'), pick: choice }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constant('props'), pick: choice }) },
  {
    weight: 2,
    arbitrary: fc.record({ do: fc.constantFrom('swap', 'assign', 'reset', 'clear'), pick: choice }),
  },
) as fc.Arbitrary<{ do: string; keys: number[]; pick: number }>

/** Several actions on one control, since faults come from their order, and then a submit. */
const visit = fc.tuple(choice, fc.array(action, { minLength: 1, maxLength: 5 }))

const pick = <T>(list: ArrayLike<T>, at: number): T => list[at % list.length]
const press = (keys: string[]) =>
  user.keyboard(keys.map((key) => (key.length > 1 ? `{${key}}` : key)).join(''))

/** A checkbox group shows no order, so none is compared. */
const unordered = (value: unknown) =>
  Array.isArray(value) ? value.map((each) => JSON.stringify(each)).sort() : value

const recordOf = (seed: number) =>
  Object.fromEntries(
    fixtures.map(({ empty, samples }, at) => [
      `f${at}`,
      structuredCopy(pick([empty, empty, ...samples.map(({ value }) => value)], seed + at)),
    ]),
  )
const structuredCopy = (value: unknown) => JSON.parse(JSON.stringify(value))

function mountForm() {
  const [model, form, sent] = [
    ref(recordOf(0)),
    ref<ui.FormInstance>(),
    [] as Record<string, unknown>[],
  ]
  const props = shallowReactive(fixtures.map((each) => ({ ...each.props })))
  const field = ({ component }: Fixture, at: number) =>
    h(ui.MtFormItem, { prop: `f${at}`, label: `F${at}`, id: `item-${at}` }, () =>
      h(ui[component as 'MtInput'] as Component, {
        name: `f${at}`,
        ...deepFreeze(props[at]),
        modelValue: model.value[`f${at}`],
        'onUpdate:modelValue': (value: unknown) => (model.value[`f${at}`] = value),
      }),
    )
  const page = render(
    '<MtForm ref="form" :model="model" @submit="sent.push($event)"><Fields /></MtForm>',
    {
      model,
      form,
      sent,
      Fields: () => fixtures.map(field),
    },
  )
  const rootOf = (at: number) => document.querySelector(`#item-${at} .mt-form-item__content`)!
  const read = () => fixtures.map((fixture, at) => fixture.read(rootOf(at), props[at]))
  return { page, model, form: form.value!, sent, props, rootOf, read }
}

type Mounted = ReturnType<typeof mountForm>

async function act(
  { model, form, props, rootOf }: Mounted,
  at: number,
  step: { do: string; keys: number[]; pick: number },
) {
  const { keys, unreadable = keys, otherProps = [], props: usual, picks } = fixtures[at]
  const root = rootOf(at)
  if (step.do === 'type' || step.do === 'enter') {
    if (!root.contains(document.activeElement)) root.querySelector<HTMLElement>(CLICKABLE)!.focus()
    await press(
      step.do === 'type'
        ? step.keys.map((key) => pick(KEYS, key))
        : pick([keys, unreadable], step.pick),
    )
    if (picks && step.do === 'enter') {
      const files = picks.map((name) => new File([name], name, { type: 'text/plain' }))
      await user.upload(root.querySelector<HTMLElement>('[type=file]')!, files)
    }
  } else if (step.do === 'click')
    await user.click(pick(root.querySelectorAll(CLICKABLE), step.pick))
  else if (step.do === 'props') props[at] = { ...usual, ...pick([...otherProps, {}], step.pick) }
  else if (step.do === 'swap') model.value = recordOf(step.pick)
  else if (step.do === 'assign') Object.assign(model.value, recordOf(step.pick))
  else if (step.do === 'reset') form.resetFields()
  else form.clearValidate()
  await settle()
}

/** Gives whether the values were sent. */
async function submitAndCompare({ form, sent, read }: Mounted): Promise<boolean> {
  const before = read()
  sent.length = 0
  await form.submit()
  await settle()
  if (!sent.length) {
    const invalid = document.querySelector('[aria-invalid=true]')!
    expect(invalid).toHaveFocus()
    expect(screen.getAllByText(/^Enter /)[0]).toBeVisible()
    expect(read()).toEqual(before.map((value, at) => (value === undefined ? read()[at] : value)))
    return false
  }
  read().forEach((after, at) => {
    const [fixture, value] = [fixtures[at], comparableOf(fixtures[at], sent[0][`f${at}`])]
    const seen = before[at] === undefined ? after : before[at]
    expect([nameOf(fixture), unordered(value), unordered(after)]).toEqual([
      nameOf(fixture),
      unordered(seen),
      unordered(seen),
    ])
    // Text that is on its way to a value never goes out as a blank.
    if (before[at] === undefined && fixture.unreadable) expect(value).not.toEqual(fixture.empty)
  })
  return true
}

it.each([1, 2, 3])(
  'a submit sends what is on screen, or says why not (seed %i)',
  async (seed) => {
    const outcomes: boolean[] = []
    const drafting = fixtures.flatMap(({ unreadable }, at) => (unreadable ? [at, at, at] : []))
    await fc.assert(
      fc.asyncProperty(fc.array(visit, { minLength: 4, maxLength: 8 }), async (visits) => {
        const mounted = mountForm()
        try {
          for (const [which, steps] of visits) {
            const at = pick([...fixtures.keys(), ...drafting], which)
            for (const step of steps) await act(mounted, at, step)
            outcomes.push(await submitAndCompare(mounted))
          }
        } finally {
          mounted.page.unmount()
        }
      }),
      { seed, numRuns: 10, endOnFailure: true },
    )
    expect(new Set(outcomes)).toEqual(new Set([true, false]))
  },
  300_000,
)
