import Mortise from 'mortise'
import de from 'mortise/locale/de'
import 'mortise/style.css'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).use(Mortise, { size: 'large', locale: de }).mount('#app')
