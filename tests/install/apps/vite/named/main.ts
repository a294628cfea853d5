import '@mortise/ui/style.css'
import { createApp } from 'vue'
import Login from './Login.vue'

createApp(Login).mount('#app')
