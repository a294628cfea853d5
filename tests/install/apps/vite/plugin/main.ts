import Mortise from '@mortise/ui'
import de from '@mortise/ui/locale/de'
import '@mortise/ui/style.css'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).use(Mortise, { size: 'large', locale: de }).mount('#app')
