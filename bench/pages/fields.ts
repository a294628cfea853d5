import { inject, reactive } from 'vue'

/** As many empty text fields as the run asks for. */
export function useFields(): { keys: string[]; model: Record<string, string> } {
  const keys = Array.from({ length: inject<number>('count')! }, (_, at) => `field${at}`)
  return { keys, model: reactive(Object.fromEntries(keys.map((key) => [key, '']))) }
}
