import type { FormInstance } from '@mortise/form'
import {
  MtUpload,
  type UploadFile,
  type UploadInstance,
  type UploadRequestOptions,
} from '@mortise/upload'
import { defineBuiltInRules, fileCount, fileSize, fileType, validate } from '@mortise/validator'
import { fireEvent } from '@testing-library/dom'
import type { ServerResponse } from 'node:http'
import { ref } from 'vue'
import { deferred, hydrate, render, screen, settle, user } from '../../../tests/support/render'
import { serve } from '../../../tests/support/serve'

const file = (name: string, type = '', text = 'abc') => new File([text], name, { type })
const input = () => document.querySelector<HTMLInputElement>('[type=file]')!
const names = () => [...document.querySelectorAll('li bdi')].map((each) => each.textContent)
const press = (name: string) => user.click(screen.getByRole('button', { name }))

async function pick(...files: File[]) {
  fireEvent.change(input(), { target: { files } })
  await settle()
}

async function until(isDone: () => unknown) {
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 10))
  await settle()
}

function mountForm(props: object, binding = 'v-model="model.files"') {
  const [model, form, upload] = [
    ref({ files: [] as UploadFile[] }),
    ref<FormInstance>(),
    ref<UploadInstance>(),
  ]
  const sent: { files: UploadFile[] }[] = []
  const page = render(
    `<MtForm ref="form" :model="model" @submit="sent.push($event)">
      <MtFormItem prop="files" label="Files"><MtUpload ref="upload" ${binding} multiple v-bind="props" /></MtFormItem>
      <button>Send</button><button formnovalidate>Draft</button>
    </MtForm>`,
    { MtUpload, model, form, upload, sent, props },
  )
  return { page, model, sent, form: form.value!, upload: upload.value! }
}

function byHand() {
  const calls: UploadRequestOptions[] = []
  return { calls, httpRequest: (options: UploadRequestOptions) => void calls.push(options) }
}

it('uploads to a server that is slow, fails, refuses and is left', async () => {
  const seen: { head: string; body: string; response: ServerResponse }[] = []
  const server = await serve((request, response) => {
    for (const part of ['Headers', 'Methods'])
      response.setHeader(`Access-Control-Allow-${part}`, 'PUT, x-team')
    response.setHeader('Access-Control-Allow-Origin', '*')
    if (request.method === 'OPTIONS') return void response.end()
    let body = ''
    request.on('data', (chunk) => (body += chunk))
    request.on('end', () =>
      seen.push({ head: `${request.method} ${request.headers['x-team']}`, body, response }),
    )
  })
  const onError = jest.fn()
  const { sent } = mountForm({
    action: server.url,
    method: 'put',
    name: 'scan',
    headers: { 'x-team': 'sales', none: null },
    data: async () => ({ tags: ['red', 'blue'], none: undefined }),
    checkResponse: (body: { reason?: string }) => body.reason,
    onSuccess: (body: { url: string }, entry: UploadFile) => (entry.url = body.url),
    onError,
  })
  async function answer(at: number, status: number, body: string) {
    await until(() => seen[at])
    seen[at].response.writeHead(status).end(body)
    await until(() => !screen.queryByRole('progressbar'))
  }
  try {
    await pick(file('a.txt'))
    await press('Send')
    await answer(0, 500, 'Down')
    expect(seen[0].head).toBe('PUT sales')
    expect(seen[0].body).toMatch(/red[^]*blue[^]*name="scan"; filename="a.txt"/)
    expect(onError.mock.calls[0][0]).toMatchObject({ status: 500, message: 'Down' })
    expect(screen.getByRole('group')).toHaveAccessibleDescription(/a.txt was not uploaded/)
    await press('Retry a.txt')
    expect(screen.getByRole('button', { name: 'Remove a.txt' })).toHaveFocus()
    await answer(1, 200, '{"reason":"No room"}')
    expect(screen.getByText('No room')).toBeVisible()
    await press('Retry a.txt')
    await press('Send')
    expect(sent).toEqual([])
    await answer(2, 200, '{"url":"/a"}')
    expect(sent).toMatchObject([{ files: [{ status: 'success', url: '/a' }] }])
    await pick(file('b.txt'))
    await until(() => seen[3])
    await press('Remove b.txt')
    await until(() => seen[3].response.destroyed)
    expect([names(), onError.mock.calls.length]).toEqual([['a.txt'], 2])
  } finally {
    server.close()
  }
}, 30_000)

it.each([
  ['swap', 'Send', undefined],
  ['swap', 'Draft', ':file-list="model.files"'],
  ['assign', 'Send', 'v-model:file-list="model.files"'],
  ['reset', 'Send', ''],
  ['unmount', 'Send', undefined],
])('drops a late result and the waiting submit: %s, %s, %s', async (how, button, binding) => {
  const [{ calls, httpRequest }, onSuccess] = [byHand(), jest.fn()]
  const { page, model, form, sent } = mountForm({ httpRequest, onSuccess }, binding)
  await pick(file('a.txt'))
  await press(button)
  calls[0].onSuccess('late')
  if (how === 'swap') model.value = { files: [] }
  else if (how === 'assign') model.value.files = []
  else if (how === 'reset') form.resetFields()
  else page.unmount()
  await settle()
  expect([calls[0].signal.aborted, names(), sent]).toEqual([true, [], []])
  if (how !== 'unmount') expect(model.value.files).toEqual([])
  expect(onSuccess).not.toHaveBeenCalled()
})

it.each(['pick', 'drop', 'paste'])('checks type, size and count on %s', async (way) => {
  mountForm({ accept: '.pdf,image/*', maxSize: '4', limit: '3' })
  async function give(...files: File[]) {
    const data = { types: ['Files'], files }
    if (way === 'pick') return pick(...files)
    fireEvent.dragOver(input(), { dataTransfer: data })
    fireEvent[way as 'drop'](input(), { [way === 'drop' ? 'dataTransfer' : 'clipboardData']: data })
    await settle()
  }
  await give(file('A.PDF', '', ''), file('<b>.JPG'), file('pdf'), file('big.pdf', '', '12345'))
  expect(screen.getByRole('alert')).toHaveTextContent(
    'pdf is not one of these types: .pdf, image/*big.pdf is larger than 4 bytes',
  )
  await give(file('c.pdf'), file('d.pdf'))
  expect(screen.getByRole('alert')).toHaveTextContent(/^Too many files. The limit is 3$/)
  expect(names()).toEqual(['A.PDF', '<b>.JPG'])
})

it('keeps a file in flight through clearValidate, when another has failed', async () => {
  const { calls, httpRequest } = byHand()
  const { form } = mountForm({ httpRequest })
  await pick(file('a.txt'), file('b.txt'))
  calls[0].onError(new Error('Down'))
  await settle()
  form.clearValidate()
  await settle()
  expect(calls[1].signal.aborted).toBe(false)
})

it('puts a single file in place of one that failed, and keeps focus as it lands', async () => {
  const { calls, httpRequest } = byHand()
  mountForm({ httpRequest, multiple: false })
  await pick(file('a.txt'))
  calls[0].onError(new Error('Down'))
  await settle()
  await pick(file('b.txt'))
  screen.getByRole('button', { name: 'Remove b.txt' }).focus()
  calls[1].onSuccess({})
  await settle()
  expect(names()).toEqual(['b.txt'])
  expect(screen.getByRole('button', { name: 'Remove b.txt' })).toHaveFocus()
})

it('sends nothing once the dialog around a waiting form has closed', async () => {
  const { calls, httpRequest } = byHand()
  const { page, sent } = mountForm({ httpRequest })
  await pick(file('a.txt'))
  await press('Send')
  document.body.appendChild(document.createElement('dialog')).append(page.element)
  calls[0].onSuccess({})
  await settle()
  expect(sent).toEqual([])
})

it('refuses a folder, and several files where one is asked for', async () => {
  render('<MtUpload drag />', { MtUpload })
  const items = [{ kind: 'file', webkitGetAsEntry: () => ({ isDirectory: true }) }]
  const files = [file('Scans'), file('a'), file('b')]
  fireEvent.drop(input(), { dataTransfer: { types: ['Files'], files, items } })
  await settle()
  expect(screen.getByRole('alert')).toHaveTextContent(/Scans is a folder.*one file at a time/)
})

it('follows the hooks, and awaits a batch', async () => {
  const [{ calls, httpRequest }, onProgress, asked] = [byHand(), jest.fn(), deferred()]
  const { upload, form } = mountForm({
    httpRequest,
    onProgress,
    autoUpload: false,
    beforeRemove: ({ name }: UploadFile) => (name === 'a' ? asked.promise : true),
    async beforeUpload({ name }: File) {
      await form.validate()
      if (name === 'bad') throw new Error('Too blurry')
      return name !== 'no' && new Blob(['smaller'])
    },
  })
  await pick(file('a'), file('no'), file('bad'), file('b'))
  const batch = upload.submit()
  await until(() => calls.length === 2)
  await settle()
  expect(screen.getByRole('alert')).toHaveTextContent('bad: Too blurry')
  calls[0].onProgress({ percent: 40.2 })
  await press('Remove a')
  asked.reject('cancel')
  expect(screen.getByRole('progressbar', { name: 'a' })).toHaveAttribute('aria-valuenow', '40')
  expect(onProgress.mock.calls[0][1]).toMatchObject({ name: 'a', percentage: 40 })
  calls[0].onSuccess(7)
  upload.abort(calls[1].file)
  expect(await batch).toMatchObject([{ name: 'a', size: 7, response: 7 }, { status: 'fail' }])
  await press('Remove b')
  expect(names()).toEqual(['a'])
})

it('replaces a file from on-exceed, and revokes thumbnails', async () => {
  const live = new Set<string>()
  URL.createObjectURL = (blob) => [...live.add(`blob:${(blob as File).name}`)].at(-1)!
  URL.revokeObjectURL = (url) => void live.delete(url)
  const onPreview = jest.fn()
  const { upload, page } = mountForm({
    limit: 1,
    listType: 'picture-card',
    onPreview,
    onExceed: ([next]: File[]) => (upload.clearFiles(), upload.handleStart(next)),
  })
  await pick(file('a.png'))
  await pick(file('b.png'))
  await press('b.png')
  expect([[...live], onPreview.mock.calls[0][0].url]).toEqual([['blob:b.png'], 'blob:b.png'])
  expect(screen.getByRole('alert').textContent).toBe('')
  page.unmount()
  expect(live.size).toBe(0)
})

it('holds back a plain form until its files are there', async () => {
  const [{ calls, httpRequest }, send] = [byHand(), jest.fn()]
  render(
    '<form @submit.prevent="send"><MtUpload :http-request="httpRequest" :show-file-list="false"><i /></MtUpload><button>Send</button></form>',
    { MtUpload, httpRequest, send },
  )
  await pick(file('a'))
  calls[0].onError()
  await settle()
  await press('Send')
  expect(screen.getByRole('button', { name: 'Choose a file' })).toHaveFocus()
  await press('Retry a')
  await press('Send')
  expect(send).not.toHaveBeenCalled()
  calls[1].onSuccess()
  await until(() => send.mock.calls.length)
})

it('does not complain while the chooser is open', async () => {
  render(
    '<MtFormItem :value="[]" label="CV" required><MtUpload><b>Add</b></MtUpload></MtFormItem>',
    { MtUpload },
  )
  const [opened, trigger] = [jest.spyOn(input(), 'click'), screen.getByRole('button')]
  await user.tab()
  await user.keyboard('{Enter}')
  expect(opened).toHaveBeenCalledTimes(1)
  jest.spyOn(document, 'hasFocus').mockReturnValueOnce(false)
  fireEvent.blur(trigger)
  await settle()
  expect(screen.queryByText('CV is required')).toBeNull()
  await user.tab()
  expect(screen.getByText('CV is required')).toBeVisible()
})

it('hydrates, and links to no script', async () => {
  const urls = ['/a.pdf', ' java\nscript:alert(1)', 'data:text/html,x', 'http://']
  const files = urls.map((url) => ({ name: 'a\u202efdp.exe', url }))
  await hydrate(
    '<MtUpload :file-list="files" list-type="picture"><template #trigger><MtButton>Add</MtButton></template>or<template #tip>PDF</template></MtUpload>',
    { MtUpload, files },
    () => {
      expect(screen.getByRole('link', { name: 'afdp.exe' })).toHaveAttribute('href', '/a.pdf')
      expect(document.querySelectorAll('img')).toHaveLength(1)
    },
  )
})

it('has rules that judge plain objects as the control judges files', async () => {
  const scope = {}
  defineBuiltInRules(scope)
  const csv = { name: 'A.CSV', type: 'application/vnd.ms-excel', size: 3e6 }
  const { errors } = await validate(
    { ok: [csv, { name: 'b.JPG' }], none: null, a: csv, b: [csv], c: [csv, csv], d: ['text'] },
    {
      ok: [fileType(['text/csv', 'image/jpg']), fileSize(3e6), fileCount(2)],
      none: [fileType('.pdf'), fileSize(0), fileCount(0)],
      a: fileType('image/*'),
      b: { type: 'fileSize', params: { max: 2 * 1024 * 1024 } },
      c: fileCount(1),
      d: fileSize(5000),
    },
    { scope },
  )
  expect(errors).toEqual({
    a: 'a takes only these file types: image/*',
    b: 'b takes files of up to 2 MB',
    c: 'c has too many files. The limit is 1',
    d: 'd takes files of up to 5 kB',
  })
})
