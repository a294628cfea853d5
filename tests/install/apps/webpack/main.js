import { MtButton, MtForm, MtFormItem, MtInput } from '@mortise/ui'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).use(MtForm).use(MtFormItem).use(MtInput).use(MtButton).mount('#app')

// A second chunk, which wants some of the same styles in another order.
import('./Later.vue').then(({ default: Later }) => createApp(Later).mount('#later'))
