import type { App, Directive } from 'vue'

export interface LoadingOptions {
  /** What to cover: an element or a selector. With none, the whole window. */
  target?: HTMLElement | string
  /** Shows under the spinner. */
  text?: string
  /** A CSS colour for the cover. */
  background?: string
  /** A class for the cover. */
  customClass?: string
}

export interface LoadingHandle {
  setText(text: string): void
  close(): void
}

/** `v-loading="isLoading"`, or `v-loading="isLoading && { text }"`. */
export type LoadingDirective = Directive<
  HTMLElement,
  boolean | null | undefined | Omit<LoadingOptions, 'target'>,
  'fullscreen' | 'lock'
>

export interface LoadingService {
  /** Covers until `close` is called. There is one cover of the whole window, which any handle closes. */
  service(options?: LoadingOptions): LoadingHandle
  /** Registers `v-loading`. */
  install(app: App): void
}
