// A dialog or popup stands in the document where it was written, but to a person it is apart.
import { inject, provide } from 'vue'
import { cascadeKey, controlHostKey, fieldKey } from './context'

/** Its controls are not those of a form item around it. Gives listeners for its root. */
export function useApart(): Record<string, (event: never) => void> {
  if (inject(fieldKey, null)) provide(cascadeKey, null)
  provide(fieldKey, null)
  provide(controlHostKey, null)

  const stop = (event: Event): void => event.stopPropagation()
  return {
    // Or a click in it would also be one on the row or card that holds its trigger.
    onClick: stop,
    onDblclick: stop,
    // An outer form's `@keyup.enter` is for its own fields.
    onKeyup(event: KeyboardEvent) {
      const [root, input] = [event.currentTarget as Element, event.target as HTMLInputElement]
      const isOuterField =
        input.form?.contains(root) && root.contains(input.closest('.mt-form-item'))
      if (event.key === 'Enter' && !isOuterField) stop(event)
    },
    // To the browser a search box in it belongs to a form around it, and Enter would submit that.
    onKeydown(event: KeyboardEvent) {
      const [root, input] = [event.currentTarget as Element, event.target as HTMLInputElement]
      if (event.key !== 'Enter' || input.localName !== 'input' || !input.form?.contains(root))
        return
      const isButton = ['button', 'submit', 'reset', 'file', 'color'].includes(input.type)
      if (!isButton && !root.contains(input.closest('.mt-form-item'))) event.preventDefault()
    },
  }
}
