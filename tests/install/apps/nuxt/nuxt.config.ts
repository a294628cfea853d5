export default defineNuxtConfig({
  css: ['@mortise/ui/style.css'],
})
