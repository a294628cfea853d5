import Mortise from '@mortise/ui'

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(Mortise)
})
