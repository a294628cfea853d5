import mortiseEn from '@mortise/ui/locale/en'
import mortiseZh from '@mortise/ui/locale/zh-CN'
import { computed, ref, watch, watchEffect, type Ref } from 'vue'
import { en } from './texts/en'
import { zh } from './texts/zh'

/** One of two choices, which the browser remembers once a person has made it. */
function remembered<T extends string>(
  key: string,
  choices: [T, T],
  prefersSecond: boolean,
): Ref<T> {
  const stored = choices.find((choice) => choice === localStorage.getItem(key))
  const setting = ref(stored ?? choices[Number(prefersSecond)]) as Ref<T>
  watch(setting, (choice) => localStorage.setItem(key, choice))
  return setting
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches
export const theme = remembered('theme', ['light', 'dark'], prefersDark)
export const language = remembered('language', ['en', 'zh-CN'], navigator.language.startsWith('zh'))

/** The app's texts, and Mortise's. */
export const t = computed(() => (language.value === 'en' ? en : zh))
export const locale = computed(() => (language.value === 'en' ? mortiseEn : mortiseZh))

watchEffect(() => {
  document.documentElement.dataset.theme = theme.value
  document.documentElement.lang = language.value
})

export const money = (amount: number): string =>
  amount.toLocaleString(language.value, { style: 'currency', currency: 'USD' })

export const day = (iso: string): string =>
  new Date(iso).toLocaleDateString(language.value, { dateStyle: 'medium', timeZone: 'UTC' })

const narrow = matchMedia('(width < 992px)')
export const isNarrow = ref(narrow.matches)
narrow.addEventListener('change', ({ matches }) => (isNarrow.value = matches))
