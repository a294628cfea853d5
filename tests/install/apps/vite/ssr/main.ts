import { makeApp } from './app'
import { localeOf } from './locales'

makeApp(localeOf(location.search)).mount('#app')
