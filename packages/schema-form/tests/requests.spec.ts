import { request as send, type ServerResponse } from 'node:http'
import type { RequestFunction } from '@mortise/schema-form'
import { waitFor } from '@testing-library/dom'
import { serve, type Served } from '../../../tests/support/serve'
import { field, renderSchema, screen, settle, takeLogged, user } from './helpers'

let server: Served
let calls: { url: string; body: string; response: ServerResponse }[]

beforeAll(async () => {
  server = await serve((incoming, response) => {
    let body = ''
    incoming
      .on('data', (chunk) => (body += chunk))
      .on('end', () => calls.push({ url: incoming.url!, body, response }))
  })
})
afterAll(() => server.close())
beforeEach(() => (calls = []))

const request: RequestFunction = ({ url, method, body, signal }) =>
  new Promise((resolve, reject) => {
    const outgoing = send(server.url + url, { method }, (incoming) => {
      incoming.on('data', (text) =>
        incoming.statusCode === 200
          ? resolve(JSON.parse(text))
          : reject(new Error(`${incoming.statusCode}`)),
      )
    })
    signal.addEventListener('abort', () => outgoing.destroy())
    outgoing.on('error', reject).end(JSON.stringify(body))
  })

const until = (check: () => unknown) => waitFor(check, { timeout: 10_000, interval: 10 })
const nth = async (count: number) => (
  await until(() => expect(calls).toHaveLength(count)),
  calls[count - 1]
)
const answer = async (count: number, body: unknown, status = 200) =>
  (await nth(count)).response.writeHead(status).end(JSON.stringify(body))

const place = {
  formItemList: [
    { type: 'radio', key: 'country', options: ['DK', 'JP'] },
    { type: 'radio', key: 'city', optionsUrl: '/cities?country={country}' },
  ],
}
const setup = (config: object, values = {}, failed = () => {}) =>
  renderSchema(config, values, {
    attributes: ':request="request" @request-error="failed"',
    scope: { request, failed },
  })

it('loads options for another field’s value, aborts the old request, and drops the old choice', async () => {
  const { values } = setup(place)
  await user.click(field('DK'))
  const first = await nth(1)
  expect(screen.getByText('Loading…')).toBeVisible()
  await user.click(field('JP'))
  await answer(2, [{ value: 'kyoto', label: 'Kyoto' }])
  await until(() => expect(first.response.destroyed).toBe(true))
  await user.click((await until(() => field('Kyoto'))) as HTMLElement)
  expect([calls.map(({ url }) => url), values.value]).toEqual([
    ['/cities?country=DK', '/cities?country=JP'],
    { country: 'JP', city: 'kyoto' },
  ])
  await user.click(field('DK'))
  expect(values.value).toEqual({ country: 'DK', city: null })
  await nth(3)
})

it('keeps a dependent value that the app loads', async () => {
  const { values } = setup(place, { country: 'DK', city: 'Aarhus' })
  await nth(1)
  values.value = { country: 'JP', city: 'Kyoto' }
  await answer(2, ['Kyoto'])
  await until(() => expect(field('Kyoto')).toBeChecked())
})

it('shows a failure, also for an answer of the wrong shape, and tries again', async () => {
  const failed = jest.fn()
  setup(place, { country: 'DK' }, failed)
  for (const [count, body, status] of [
    [1, 'down', 500],
    [2, { data: [] }, 200],
  ] as const) {
    await answer(count, body, status)
    await user.click(
      (await until(() => screen.getByRole('button', { name: 'Try again' }))) as HTMLElement,
    )
  }
  await answer(3, ['Aarhus'])
  await until(() => field('Aarhus'))
  expect(failed.mock.calls.map(([{ message }]) => message)).toEqual([
    '500',
    expect.stringContaining('expected a list'),
  ])
})

it('posts a remote rule, shows its answer or failure, and asks again on submit', async () => {
  const { form, submit } = setup({
    formItemList: [{ type: 'input', key: 'name', label: 'Name', rules: [{ remote: '/names' }] }],
  })
  await user.type(field('Name'), 'ash{Tab}')
  expect((await nth(1)).body).toBe('{"field":"name","value":"ash"}')
  await answer(1, { valid: false, message: 'Taken' })
  await until(() => screen.getByText('Taken'))

  void form.submit()
  await answer(2, 'down', 500)
  await until(() => screen.getByText('Name could not be checked. Try again'))
  expect(takeLogged()).toContain('The request to /names failed')
  await settle()
  const submitted = form.submit()
  await answer(3, { valid: true })
  await submitted
  expect(submit.mock.calls).toEqual([[{ name: 'ash' }]])
})
