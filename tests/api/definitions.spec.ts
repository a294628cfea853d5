// The files in `definitions` are as the released designer saved them. Add others; never edit one.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MtFormDesigner } from '@mortise/form-designer'
import { MtSchemaForm, parseConfig, type ConfigItem, type FormConfig } from '@mortise/schema-form'
import { defineComponent, h, shallowRef } from 'vue'
import { render, screen, settle, user } from '../support/render'

const FOLDER = join(__dirname, 'definitions')
const controls = { stars: defineComponent({ render: () => h('input') }) }
const request = async () => []

function read(file: string): FormConfig {
  const text = readFileSync(join(FOLDER, file), 'utf8')
  return JSON.parse(
    file.endsWith('.vue') ? text.match(/FormConfig = (\{.*\})\n<\/script>/s)![1] : text,
  )
}

const itemsOf = ({ formItemList = [] }: { formItemList?: ConfigItem[] }): ConfigItem[] =>
  formItemList.flatMap((item) => [item, ...[item, ...(item.columns ?? [])].flatMap(itemsOf)])

describe.each(readdirSync(FOLDER))('%s', (file) => {
  it('is parsed with nothing dropped', () => {
    expect(parseConfig(read(file), { controls })).toMatchObject(read(file))
  })

  it('shows its items, and starts with its defaults', async () => {
    const [config, values] = [read(file), shallowRef({})]
    const template = file.endsWith('.vue')
      ? '<Form v-model="values" :controls :request />'
      : '<Form v-model="values" :config :controls :request />'
    const Form = file.endsWith('.vue')
      ? jest.requireActual(join(FOLDER, file)).default
      : MtSchemaForm
    render(template, { Form, values, config, controls, request })
    await settle()

    const shown = itemsOf(config).filter(({ visible }) => visible !== false)
    for (const { addText } of shown) if (addText) await user.click(screen.getByText(addText))
    for (const { label, hint } of shown) {
      for (const text of [label, hint]) if (text) expect(document.body).toHaveTextContent(text)
    }
    for (const { key, value } of config.formItemList) {
      if (value !== undefined) expect(values.value).toHaveProperty(key!, value)
    }
  })

  it('comes out of the designer unchanged, after each item was opened', async () => {
    const config = shallowRef(read(file))
    render('<MtFormDesigner v-model="config" :controls />', { MtFormDesigner, config, controls })
    const cards = document.querySelectorAll<HTMLElement>('[draggable] [aria-pressed]')
    expect(cards).toHaveLength(itemsOf(config.value).length)
    for (const card of cards) {
      card.click()
      await settle()
    }
    expect(screen.queryByText('Mend this to save the form')).toBeNull()

    // The designer emits only after a change, so make one and take it back.
    await user.click(screen.getByText('Divider', { selector: '[draggable=true] > span' }))
    expect(config.value).not.toEqual(read(file))
    await user.click(screen.getByText('Undo'))
    expect(JSON.stringify(config.value)).toBe(JSON.stringify(read(file)))
  })
})
