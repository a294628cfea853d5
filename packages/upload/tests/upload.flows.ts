import { flow } from '../../../tests/flows'

flow('a drop is checked, and the submit waits for what was taken', async ({ ui }) => {
  await ui.openStory('components-upload--claim')
  await ui.role('button', /^Remove Train/).click()
  await ui.evaluate(() => {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File(['%PDF'], 'Taxi.pdf', { type: 'application/pdf' }))
    dataTransfer.items.add(new File(['MZ'], 'setup.exe'))
    const drop = Object.assign(new Event('drop', { bubbles: true, cancelable: true }), {
      dataTransfer,
    })
    document.querySelector('.mt-upload__trigger')!.dispatchEvent(drop)
  })
  await ui.role('button', 'Send the claim').click()
  await ui.text('setup.exe is not one of these types: .pdf, image/*').shows()
  await ui.text('The claim was sent').shows()
  await ui.role('img', 'Taxi.pdf was uploaded').shows()
})
