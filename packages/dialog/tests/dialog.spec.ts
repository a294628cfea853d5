import { MtDialog } from '@mortise/dialog'
import { MtDrawer } from '@mortise/drawer'
import { MtMessageBox } from '@mortise/message-box'
import { fireEvent } from '@testing-library/dom'
import { KeepAlive, reactive, ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const isLocked = () =>
  [document.body, document.documentElement].some(({ style }) => style.overflowY === 'hidden')

describe.each(Object.entries({ MtDialog, MtDrawer }))('%s', (_, Panel) => {
  async function opened(attrs = '', scope = {}, content = '<input aria-label="Name">') {
    const open = ref(false)
    const wrapper = render(
      `<button @click="open = true">Open</button><Panel v-model="open" title="Edit" ${attrs}>${content}</Panel>`,
      { Panel, open, ...scope },
    )
    await user.click(screen.getByText('Open'))
    return { open, wrapper }
  }

  it('is named, tells each stage, locks the page and gives focus back', async () => {
    const events: string[] = []
    const on = Object.fromEntries(
      ['open', 'opened', 'close', 'closed'].map((name) => [name, () => events.push(name)]),
    )
    const { open } = await opened('v-on="on"', { on })
    expect(screen.getByRole('dialog', { name: 'Edit' })).toHaveFocus()
    expect(isLocked()).toBe(true)
    await user.click(screen.getByRole('button', { name: 'Close' }))
    expect([open.value, isLocked(), events]).toEqual([
      false,
      false,
      ['open', 'opened', 'close', 'closed'],
    ])
    expect(screen.getByText('Open')).toHaveFocus()
  })

  it.each([
    ['', 'Ash'],
    ['destroy-on-close', ''],
  ])('with "%s" reopens with "%s"', async (attrs, text) => {
    await opened(attrs)
    await user.type(screen.getByLabelText('Name'), 'Ash{Escape}')
    await user.click(screen.getByText('Open'))
    expect(screen.getByLabelText('Name')).toHaveValue(text)
  })

  it('asks before-close, whose late answer does not close a later opening', async () => {
    const answers: ((cancel?: boolean) => void)[] = []
    const { open } = await opened(':before-close="ask"', {
      ask: (done: () => void) => answers.push(done),
    })
    await user.keyboard('{Escape}')
    answers[0](true)
    expect(open.value).toBe(true)
    for (const next of [false, true]) {
      open.value = next
      await settle()
    }
    answers[0]()
    expect(open.value).toBe(true)
    await user.keyboard('{Escape}')
    answers[1]()
    expect(open.value).toBe(false)
  })

  it('follows the browser’s own cancel and close, but not a file input’s', async () => {
    const { open } = await opened('', {}, '<input type="file" aria-label="File">')
    fireEvent(screen.getByLabelText('File'), new Event('cancel', { bubbles: true }))
    expect(open.value).toBe(true)
    fireEvent(screen.getByRole('dialog'), new Event('cancel'))
    expect(open.value).toBe(false)
    await settle()
    await user.click(screen.getByText('Open'))
    screen.getByRole<HTMLDialogElement>('dialog').close()
    expect(open.value).toBe(false)
  })

  it('frees the page when it is unmounted while open', async () => {
    const { wrapper } = await opened()
    wrapper.unmount()
    expect(isLocked()).toBe(false)
  })

  it('hydrates, and opens then', async () => {
    const seen: unknown[] = []
    await hydrate(
      '<Panel :model-value="true" title="Edit" width="300"><MtForm /></Panel>',
      { Panel },
      () => seen.push(!!screen.queryByRole('dialog', { name: 'Edit' })),
    )
    expect(seen).toEqual([false, true])
  })
})

it('closes with no v-model listener, and offers its header a way to', async () => {
  const onClose = jest.fn()
  render(
    '<MtDialog :model-value="true" :show-close="false" @close="onClose"><template #header="{ close }"><button @click="close">Leave</button></template></MtDialog>',
    { MtDialog, onClose },
  )
  await settle()
  await user.click(screen.getByText('Leave'))
  expect([screen.queryByRole('dialog'), onClose.mock.calls.length]).toEqual([null, 1])
})

it('leaves with a page that is kept alive, and comes back with it', async () => {
  const shown = ref(true)
  const Page = {
    components: { MtDialog },
    template: '<MtDialog :model-value="true" title="Edit" />',
  }
  render('<KeepAlive><Page v-if="shown" /></KeepAlive>', { KeepAlive, Page, shown })
  for (const next of [true, false, true]) {
    shown.value = next
    await settle()
    expect([isLocked(), !!screen.queryByRole('dialog')]).toEqual([next, next])
  }
})

it('in a form item, keeps its controls, its Enter and its clicks to itself', async () => {
  const [onSubmit, onClick] = [jest.fn(), jest.fn()]
  render(
    `<MtForm :model disabled @submit="onSubmit" @click="onClick"><MtFormItem prop="owner" label="Owner">
       <MtDialog :model-value="true" title="Pick"><MtInput aria-label="Search" /></MtDialog>
     </MtFormItem></MtForm>`,
    { MtDialog, model: reactive({ owner: '' }), onSubmit, onClick },
  )
  await settle()
  await user.type(screen.getByLabelText('Search'), 'Ash{Enter}')
  expect(screen.getByLabelText('Search')).toHaveValue('Ash')
  expect(screen.getByText<HTMLLabelElement>('Owner').control).toBeNull()
  expect([onSubmit.mock.calls, onClick.mock.calls]).toEqual([[], []])
})

it('shows no error for the focus that its closing took away', async () => {
  const open = ref(true)
  render(
    '<button /><MtDialog v-model="open"><MtForm :model><MtFormItem prop="name" label="Name" required><MtInput /></MtFormItem></MtForm></MtDialog>',
    { MtDialog, open, model: reactive({ name: '' }) },
  )
  screen.getByRole('button').focus()
  await settle()
  await user.type(screen.getByRole('textbox'), '{Escape}')
  open.value = true
  await settle()
  expect(screen.queryByText('Name is required')).toBeNull()
})

it.each(['resetFields', 'clearValidate', 'scrollToField'])(
  'shows no error on a blank record that comes with %s and an opening',
  async (method) => {
    const [open, model, form] = [ref(true), ref({ role: 'Admin' }), ref()]
    render(
      `<MtDialog v-model="open"><MtForm ref="form" :model><MtFormItem prop="role" label="Role" :rules="{ required: true, trigger: 'change' }">
         <MtInput v-model="model.role" />
       </MtFormItem></MtForm></MtDialog>`,
      { MtDialog, open, model, form },
    )
    await settle()
    await user.keyboard('{Escape}')
    model.value = { role: '' }
    form.value[method]('role')
    open.value = true
    await settle()
    expect(screen.queryByText('Role is required')).toBeNull()
    await user.type(screen.getByRole('textbox'), 'a{Backspace}')
    expect(screen.getByText('Role is required')).toBeVisible()
  },
)

it('keeps its footer enabled in a disabled form, and its Enter from that form', async () => {
  const onEnter = jest.fn()
  render(
    '<MtForm disabled @keyup.enter="onEnter"><MtDialog :model-value="true"><input><template #footer><MtButton>Done</MtButton></template></MtDialog></MtForm>',
    { MtDialog, onEnter },
  )
  await settle()
  await user.type(screen.getByRole('textbox'), '{Enter}')
  expect(screen.getByRole('button', { name: 'Done' })).toBeEnabled()
  expect(onEnter).not.toHaveBeenCalled()
})

it('stays under a message box of the same tick, whose Enter ends there', async () => {
  const [open, onEnter] = [ref(false), jest.fn()]
  render('<MtDialog v-model="open" @keyup.enter="onEnter" />', { MtDialog, open, onEnter })
  await settle()
  open.value = true
  const answer = MtMessageBox.alert('Restored')
  await settle()
  await user.keyboard('{Enter>}')
  fireEvent.keyUp(screen.getByRole('dialog'), { key: 'Enter' })
  expect([await answer, onEnter.mock.calls]).toEqual(['confirm', []])
})
