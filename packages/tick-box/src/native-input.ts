// What a checkbox, a radio and a switch share: a native input inside a label.
import { nextTick } from 'vue'

/**
 * The browser ticks a box before the parent has had its say. Where the parent refuses, nothing
 * renders, so this puts the box, or the radios of its name, back to what was last rendered.
 */
export async function restoreChecked(input: HTMLInputElement): Promise<void> {
  await nextTick()
  const root = input.getRootNode() as Document
  const isNamedRadio = input.type === 'radio' && input.name
  const radios = isNamedRadio ? root.querySelectorAll<HTMLInputElement>('[type=radio]') : []
  const others = [...radios].filter(({ name, form }) => name === input.name && form === input.form)
  for (const each of [input, ...others]) each.checked = each.defaultChecked
}

/**
 * A click on the label is followed by one on its input, which has the app's listeners. The page
 * hears only that one, so `@click.stop` stops it all. A link in the label keeps its own click.
 */
export function onLabelClick(event: MouseEvent): void {
  const inner = (event.target as Element).closest('a[href],button,input,select,textarea,label')
  if (inner === event.currentTarget) event.stopPropagation()
}
