import type { ConfigItem } from '@mortise/schema-form'
import { at } from './tree'
import type { Designer } from './use-designer'

/** In a text, or with some of the page selected, these keys are the browser's own. */
export const isInText = ({ target }: Event): boolean =>
  !!(target as Element).matches?.('input:not([type=radio],[type=checkbox]),textarea,pre')

interface Clipboard {
  copy(): void
  paste(): void
  onKeydown(event: KeyboardEvent): void
}

/** An item goes to the system's clipboard as JSON, so that another designer can take it. */
export function useClipboard({
  config,
  selected,
  copied,
  focusRequests,
  read,
  insert,
  duplicate,
}: Designer): Clipboard {
  function copy(): void {
    if (!selected.value) return
    copied.value = at(config.value, selected.value)
    navigator.clipboard?.writeText(JSON.stringify(copied.value, null, 2)).catch(() => {})
  }

  function put(item: ConfigItem | undefined): void {
    if (!item) return
    // A group that was just copied is still selected, and is not meant to go into itself.
    if (JSON.stringify(item) === JSON.stringify(at(config.value, selected.value)))
      duplicate(selected.value)
    else insert(item, { isNew: true })
    focusRequests.value++
  }

  function itemIn(text: string): ConfigItem | undefined {
    try {
      return read({ formItemList: [JSON.parse(text)] }).config?.formItemList[0]
    } catch {
      return undefined
    }
  }

  // Only a paste event may read the clipboard unasked, and not every browser sends one to a button.
  function awaitPaste(): void {
    const listening = new AbortController()
    const done = (text = ''): void => {
      if (!listening.signal.aborted) put(itemIn(text) ?? copied.value)
      listening.abort()
    }
    document.addEventListener(
      'paste',
      (event) => done(event.clipboardData?.getData('text/plain')),
      { signal: listening.signal },
    )
    setTimeout(done, 50)
  }

  return {
    copy,
    paste: () => put(copied.value),
    onKeydown(event) {
      if (!(event.ctrlKey || event.metaKey) || event.repeat || isInText(event)) return
      if (event.key === 'c' && !`${getSelection()}`) copy()
      if (event.key === 'v') awaitPaste()
    },
  }
}
