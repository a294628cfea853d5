import '@mortise/button/style'
import '@mortise/form/style'
import '@mortise/form-item/style'
import '@mortise/input/style'
import { createApp } from 'vue'
import Login from './Login.vue'

createApp(Login).mount('#app')
