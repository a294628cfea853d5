import { joinIds } from '@mortise/utils/internal'
import { onMounted, onUpdated } from 'vue'
import type { Item } from './item'
import { isOwn, labelIn } from './ownership'

const CONTROLS = 'input:not([type=hidden]),select,textarea,[role][tabindex]:not([role=button])'

/** The one that `for` names or that was given the slot's `attrs`, or else the first. */
function findControl(item: Item, root: HTMLElement): HTMLElement | undefined {
  const controls = [...root.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (each) => isOwn(root, each) && !each.closest('.mt-form-item__label'),
  )
  return controls.find(({ id }) => id === (item.props.for ?? item.id)) ?? controls[0]
}

/**
 * After each render, does what only the page can tell: it links a control that does not call
 * `useFormControl`, such as a plain `<input>`, points the label at its control, and tells the form
 * where that label stands.
 */
export function usePageLinks(item: Item): void {
  /** Only these are ever removed, so that a control keeps attributes of its own. */
  let written: string[] = []
  let observer: MutationObserver | undefined

  function linkUnaware(root: HTMLElement): string | undefined {
    const control = findControl(item, root)
    if (!control) return undefined
    if (!item.props.for) control.id ||= item.id

    const [label, attrs] = [labelIn(root), item.attrs()]
    const others = (control.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .filter((each) => !each.startsWith(`${item.id}-`))
    const wanted = Object.entries({
      'aria-describedby': joinIds(...others, attrs['aria-describedby']),
      'aria-invalid': attrs['aria-invalid'],
      'aria-required': attrs['aria-required'],
      'aria-labelledby': 'labels' in control ? undefined : label?.id,
    })
    for (const [name, value] of wanted) {
      if (value) control.setAttribute(name, value)
      else if (written.includes(name)) control.removeAttribute(name)
    }
    written = wanted.flatMap(([name, value]) => (value ? name : []))
    return control.id
  }

  function link(): void {
    const root = item.element()
    if (!root) return
    const [aware] = item.controls()
    if (!aware && !observer) {
      // Such a control may come and go inside a component, with no render of the item.
      observer = new MutationObserver(link)
      observer.observe(root, { subtree: true, childList: true })
    }
    const controlId = aware ? aware.props.id : linkUnaware(root)
    const target = item.props.for ?? controlId ?? item.id
    const label = labelIn(root)
    if (label && label.htmlFor !== target) label.htmlFor = target
    item.noteLabelText(label)
    item.layout?.value.alignLabel?.(root)
  }

  onMounted(link)
  onUpdated(link)
}
