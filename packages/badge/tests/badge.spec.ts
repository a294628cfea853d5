import { MtBadge } from '@mortise/badge'
import { hydrate, render, renderOnServer, screen } from '../../../tests/support/render'

const parts = { MtBadge }

it.each([
  [':value="99"', '99'],
  [':value="100"', '99+'],
  [':value="12" max="9"', '9+'],
  ['value="2026"', '2026'],
  [':value="0"', '0'],
  [':value="0" :show-zero="false"', ''],
  [':value="3" hidden', ''],
  ['is-dot value="Unread"', 'Unread'],
  [':value="null"', ''],
])('with %s reads "%s" after its child', (attrs, text) => {
  const { element } = render(`<MtBadge ${attrs}>Inbox</MtBadge>`, parts)
  expect(element).toBeVisible()
  expect(element.textContent).toBe(`Inbox${text}`)
})

it('takes its text from a slot, with no style attribute in server HTML', async () => {
  const template =
    '<MtBadge :value="3" color="teal" :offset="[2, 4]"><template #content="{ value }">{{ value }} new</template></MtBadge>'
  expect(await renderOnServer(template, parts)).not.toContain('style')
  await hydrate(template, parts, () => expect(screen.getByText('3 new')).toBeVisible())
})
