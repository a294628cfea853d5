import Mortise, { type Locale } from '@mortise/ui'
import '@mortise/ui/style.css'
import { createSSRApp } from 'vue'
import Page from './Page.vue'

// One app for each request, so that no request sees the locale of another.
export const makeApp = (locale: Locale) => createSSRApp(Page).use(Mortise, { locale })
