import { MtDescriptions, MtDescriptionsItem } from '@mortise/descriptions'
import { h, ref } from 'vue'
import {
  hydrate,
  render,
  renderOnServer,
  screen,
  settle,
  takeLogged,
} from '../../../tests/support/render'

const parts = { MtDescriptions, MtDescriptionsItem }
const spans = () =>
  screen
    .getAllByRole('term')
    .map((term) => `${term.textContent}${term.parentElement!.dataset.columns ?? ''}`)

it('is a named list of terms and values, with its spans in server HTML', async () => {
  const Wrapped = () => h(MtDescriptionsItem, { label: 'B', span: 5 }, () => 'b')
  const template = `<MtDescriptions title="Order" extra="Paid" border label-width="80"><MtDescriptionsItem label="A" :min-width="90">a</MtDescriptionsItem><Wrapped />
    <MtDescriptionsItem v-if="false" label="X" /><MtDescriptionsItem span="2"><template #label>C</template>c</MtDescriptionsItem></MtDescriptions>`
  expect(await renderOnServer(template, { ...parts, Wrapped })).not.toContain('style')
  const seen: string[][] = []
  await hydrate(template, { ...parts, Wrapped }, () => {
    expect(screen.getByRole('group', { name: 'Order' })).toHaveTextContent('Paid')
    expect(screen.getAllByRole('definition').map((each) => each.textContent)).toEqual([...'abc'])
    seen.push(spans())
  })
  expect(seen).toEqual([
    ['A1', 'B2', 'C2'],
    ['A1', 'B2', 'C3'],
  ])
})

it('shares out the columns anew as items come, move and hide', async () => {
  const [names, shown] = [ref(['A']), ref(true)]
  render(
    `<MtDescriptions column="4"><template #title>T</template><template #extra>E</template>
      <MtDescriptionsItem v-for="name in names" :key="name" :label="name" /><MtDescriptionsItem v-show="shown" label="Z" /></MtDescriptions>`,
    { ...parts, names, shown },
  )
  await settle()
  expect(spans()).toEqual(['A1', 'Z3'])
  names.value = ['B', 'A']
  await settle()
  expect(spans()).toEqual(['B1', 'A1', 'Z2'])
  shown.value = false
  await settle()
  expect(spans()).toEqual(['B1', 'A3'])
})

it('names the missing parent', () => {
  expect(() => render('<MtDescriptionsItem />', parts)).toThrow('must be inside MtDescriptions')
  takeLogged()
})
