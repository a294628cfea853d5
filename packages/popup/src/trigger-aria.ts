import { controlsIn, joinIds } from '@mortise/utils/internal'

/** What holds focus for a trigger: itself, a control in it, or the menu item around it. */
export function controlOf(trigger: HTMLElement): HTMLElement {
  if (trigger.tabIndex >= 0) return trigger
  return controlsIn(trigger)[0] ?? trigger.closest<HTMLElement>('[role=menuitem]') ?? trigger
}

/** Tells a screen reader what a press opens. A plain `<span>` becomes a button for that. */
export function markOpener(trigger: HTMLElement, role: string, isOpen: boolean): void {
  const control = controlOf(trigger)
  trigger.setAttribute('data-trigger', '')
  if (!control.matches('a[href],button,input,select,textarea,summary,[role]:not([role=img])')) {
    control.tabIndex = 0
    control.setAttribute('role', 'button')
    control.setAttribute('data-made-button', '')
    control.removeAttribute('aria-hidden')
  }
  control.setAttribute('aria-haspopup', role)
  // A plain text box may not be expanded.
  if (!control.matches('input:not([role]),textarea'))
    control.setAttribute('aria-expanded', `${isOpen}`)
}

/** Gives back a function that undoes it. */
export function describeBy(trigger: HTMLElement, id: string): () => void {
  const control = controlOf(trigger)
  const others = (): string[] =>
    (control.getAttribute('aria-describedby') ?? '').split(' ').filter((each) => each !== id)
  const write = (ids?: string): void =>
    ids
      ? control.setAttribute('aria-describedby', ids)
      : control.removeAttribute('aria-describedby')
  write(joinIds(...others(), id))
  return () => write(joinIds(...others()))
}
