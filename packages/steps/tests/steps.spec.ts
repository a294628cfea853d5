import { MtStep, MtSteps } from '@mortise/steps'
import { h, ref } from 'vue'
import { hydrate, render, screen, settle, takeLogged, user } from '../../../tests/support/render'

const parts = { MtSteps, MtStep }
const texts = () => screen.getAllByRole('listitem').map((item) => item.textContent)

it('is a list with a current step and each status in words, in server HTML too', async () => {
  const Wrapped = () => h(MtStep, { title: 'B' })
  await hydrate(
    '<MtSteps :active="1"><MtStep title="A" /><Wrapped /><MtStep title="C" description="c" /><MtStep title="D" status="error" /></MtSteps>',
    { ...parts, Wrapped },
    () => {
      expect(texts()).toEqual([
        'A (Completed)',
        '2B (In progress)',
        '3Cc (Not started)',
        '!D (Has errors)',
      ])
      expect(screen.getByRole('listitem', { current: 'step' })).toHaveTextContent('B')
    },
  )
})

it('numbers steps as rendered, however they were inserted, moved or removed', async () => {
  const names = ref(['B', 'C'])
  const Inner = () => names.value.map((title) => h(MtStep, { key: title, title }))
  render('<MtSteps :active="-1"><Inner /><MtStep title="Z" /></MtSteps>', { ...parts, Inner })
  for (const order of ['ABC', 'CAB', 'B']) {
    names.value = [...order]
    await settle()
    expect(texts()).toEqual([...order, 'Z'].map((name, at) => `${at + 1}${name} (Not started)`))
  }
})

it('draws numbered steps from a count, in the given colours', () => {
  render(
    '<MtSteps :count="2" :active="1" finish-status="success" active-color="teal" default-color="gray" />',
    parts,
  )
  expect(texts()).toEqual(['Step 1 (Completed)', '2Step 2 (In progress)'])
  expect(screen.getByRole('list').style.cssText).toBe(
    '--mt-steps-active: teal; --mt-steps-default: gray;',
  )
})

it('moves to a clicked step, unless it is disabled', async () => {
  const [active, change] = [ref(0), jest.fn()]
  render(
    '<MtSteps v-model:active="active" clickable @change="change"><MtStep title="A" /><MtStep title="B" disabled /><MtStep title="C" /></MtSteps>',
    { ...parts, active, change },
  )
  await user.click(screen.getByRole('button', { name: /^B/ }))
  await user.click(screen.getByRole('button', { name: /^C/ }))
  expect(active.value).toBe(2)
  expect(change.mock.calls).toEqual([[2, 0]])
})

it('takes an icon, a title and a description from slots', () => {
  render(
    `<MtSteps simple><MtStep><template #icon>i</template><template #title>t</template><template #description>d</template></MtStep>
     <MtStep :icon="icon" title="B" /></MtSteps>`,
    { ...parts, icon: () => '*' },
  )
  expect(texts()).toEqual(['itd (In progress)', '*B (Not started)'])
})

it('names the missing parent', () => {
  expect(() => render('<MtStep />', parts)).toThrow('MtStep must be inside MtSteps')
  takeLogged()
})
