import { createApp, markRaw } from 'vue'
import type { PageData } from '../../page'
import App from './App.vue'

async function start(): Promise<void> {
  const packed = atob(document.getElementById('data')!.textContent!)
  const bytes = new Uint8Array(packed.length).map((_, at) => packed.charCodeAt(at))
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))
  const data: PageData = await new Response(stream).json()
  document.title = data.title
  createApp(App, { page: markRaw(data) }).mount('#app')
}

void start()
