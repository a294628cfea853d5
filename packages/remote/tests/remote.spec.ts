import { configureRemote, MtRemote } from '@mortise/remote'
import { createApp } from 'vue'
import { renderOnServer } from '../../../tests/support/render'

it('renders its loading slot on a server, and loads nothing', async () => {
  const template = '<MtRemote src="/A.vue"><template #loading>Soon</template>Content</MtRemote>'
  expect((await renderOnServer(template, { MtRemote })).replace(/<!--.*?-->/g, '')).toBe('Soon')
})

it.each(['*', 'cdn.example.com', 'https://*.example.com', 'https://example.com/only/here'])(
  'takes %s for no origin',
  (origin) =>
    expect(() => configureRemote(createApp({}), { origins: [origin] })).toThrow('is no origin'),
)
