import { watch } from 'vue'

/** Styles that a document or a shadow root has for as long as any component there needs them. */
export class Sheet {
  readonly #sheet = new CSSStyleSheet()
  readonly #users = new Map<DocumentOrShadowRoot, number>()

  constructor(css: string) {
    this.#sheet.replaceSync(css)
  }

  count(root: DocumentOrShadowRoot, change: 1 | -1): void {
    const users = (this.#users.get(root) ?? 0) + change
    if (users) this.#users.set(root, users)
    else this.#users.delete(root)
    if (!users)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== this.#sheet)
    else if (users === change) root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet]
  }
}

export function useSheets(sheets: () => Sheet[], node: () => Node | undefined): void {
  // The document has them before the component mounts, so that it can measure itself.
  watch([sheets, node], ([now, element], _, onCleanup) => {
    const root = element?.getRootNode?.()
    for (const each of root instanceof ShadowRoot ? [document, root] : [document]) {
      for (const sheet of now) sheet.count(each, 1)
      onCleanup(() => now.forEach((sheet) => sheet.count(each, -1)))
    }
  })
}
