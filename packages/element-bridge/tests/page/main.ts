import ElementPlus from 'element-plus'
import 'element-plus/dist/index.css'
import de from 'element-plus/es/locale/lang/de'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).use(ElementPlus, { locale: de }).mount('#app')
