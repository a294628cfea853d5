// The resolver brings the styles of what stands in templates. `MtMessage` is called instead.
import '@mortise/ui/lib/mt-message/style'
import { createApp } from 'vue'
import App from './App.vue'
import './page.css'
import { router } from './router'

createApp(App).use(router).mount('#app')
