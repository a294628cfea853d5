import { ElementBridge } from '@mortise/element-bridge'
import de from '@mortise/locale/de'
import en from '@mortise/locale/en'
// The bundle, since Jest cannot require one of Element's dependencies.
import {
  ElFormItem,
  ElInput,
  ElSelect,
  formContextKey,
  provideGlobalConfig,
} from 'element-plus/dist/index.full.js'
import { ref } from 'vue'
import { render, screen, settle, takeLogged } from '../../../tests/support/render'

const locales = [{ name: 'de', el: { select: { placeholder: 'Auswählen' } } }]
const global = { plugins: [[ElementBridge, { formContextKey, provideGlobalConfig, locales }]] }

it('hands an item’s size and disabled state to Element’s control, over the form’s', () => {
  const page = render(
    `<MtForm size="large" disabled><ElInput aria-label="A" />
      <MtFormItem size="small" :disabled="false"><ElInput aria-label="B" /></MtFormItem></MtForm>`,
    { ElInput },
    global,
  )
  expect(screen.getByLabelText('A')).toBeDisabled()
  expect(screen.getByLabelText('B')).toBeEnabled()
  expect(page.html().match(/el-input--\w+/g)).toEqual(['el-input--large', 'el-input--small'])
})

it('follows the language of a config provider', async () => {
  const locale = ref(de)
  render('<MtConfigProvider :locale><ElSelect /></MtConfigProvider>', { ElSelect, locale }, global)
  expect(screen.getByText('Auswählen')).toBeInTheDocument()
  locale.value = en
  await settle()
  expect(screen.getByText('Select')).toBeInTheDocument()
})

it('refuses an item of Element’s, which no rule would check', () => {
  const mount = () => render('<MtForm><ElFormItem prop="a" /></MtForm>', { ElFormItem }, global)
  expect(mount).toThrow('Change it to MtFormItem')
  takeLogged()
})
