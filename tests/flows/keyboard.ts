import type { Tab } from './engines/engine'

/** Presses each key in turn, such as `Tab`, `Space` or `Control+a`. */
export async function press(tab: Tab, keys: string[]): Promise<void> {
  for (const key of keys) await tab.press(key.replace('Space', ' ').split(/\+(?=.)/))
}

/** Types a text key by key. `\n` is Enter. */
export async function type(tab: Tab, text: string): Promise<void> {
  for (const letter of text) await tab.press([letter === '\n' ? 'Enter' : letter])
}
