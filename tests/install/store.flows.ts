import { VUE } from '../../scripts/vue/versions'
import { flow } from '../flows'
import { scratch } from './registry'

const WOODS = ['Ash', 'Oak', 'Elm'].map((name, index) => ({ id: index + 1, name }))
const AT_FIRST = { customer: 'Robin', wood: WOODS[0], due: '2027-03-05' }
const EDITED = { customer: 'Sam', wood: WOODS[1], due: '2027-03-06' }

for (const version of [VUE.current, VUE.next]) {
  flow(`a Pinia store with object options, dayjs and Zod, on Vue ${version}`, async ({ ui }) => {
    const [customer, wood, due] = [
      ui.label('Customer'),
      ui.role('combobox', 'Wood'),
      ui.label('Due'),
    ]
    const press = (name: string) => ui.role('button', name).click()
    const hasSent = (...values: object[]) => ui.label('Sent').has({ text: JSON.stringify(values) })

    async function edit(): Promise<void> {
      await customer.fill('Sam ')
      await wood.click()
      await ui.role('option', 'Oak').click()
      await press('A day later')
      await due.has({ value: '6 March' })
      await ui.text('Changed').shows()
    }
    async function isAsAtFirst(): Promise<void> {
      await customer.has({ value: 'Robin' })
      await wood.has({ value: 'Ash' })
      await due.has({ value: '5 March' })
      await ui.text('Unchanged').shows()
      await ui.css('[aria-invalid]').isGone()
      await ui.label('Woods').has({ text: JSON.stringify(WOODS) })
    }

    await ui.open(scratch('apps', `store-${version}`, 'dist'))
    await ui.role('heading').has({ text: `Vue ${version}, production` })
    await isAsAtFirst()
    await edit()
    await press('Reset')
    await isAsAtFirst()
    await edit()
    await press('Order')
    await hasSent(EDITED)

    // The verdict of the valid submit must not stand for what is entered after it.
    await customer.fill('S\n')
    await customer.has({ description: 'Use three letters or more' })
    await customer.fill('Sam')
    await press('A day later')
    await press('Order')
    await due.has({ focused: true, description: 'We are closed on Sundays' })
    await hasSent(EDITED)

    await press('Reset')
    await isAsAtFirst()
    await press('Order')
    await hasSent(EDITED, AT_FIRST)
  })
}
