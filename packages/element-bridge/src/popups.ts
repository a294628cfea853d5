// Element puts its popups into one container in <body>, which a modal dialog covers and makes inert.
// So the container goes into the dialog or popup that the person is in. There it is a popover: in
// the top layer, the dialog does not clip it.

const CONTAINERS = '[id^=el-popper-container-]'
const HOSTS = '.mt-modal[open], .mt-popup:popover-open'

function move(container: HTMLElement, host: Element): void {
  host.append(container)
  container.popover = host === document.body ? null : 'manual'
  if (container.popover) container.showPopover()
}

const isInUse = (container: Element): boolean =>
  container.checkVisibility() && !!container.querySelector(':scope > [aria-hidden=false]')

/** Gives back a function that ends it. */
export function followDialogs(): () => void {
  // A dialog that is unmounted takes a container out of the page, while Element still fills it.
  const containers = new Set<HTMLElement>()

  function follow({ target, type }: Event): void {
    if (!(target instanceof Element) || target.closest(CONTAINERS)) return
    // A new one is a child of <body>, so the pointer's moves need not search the page.
    for (const each of document.body.children)
      if (each.matches(CONTAINERS)) containers.add(each as HTMLElement)
    const host = target.closest(HOSTS) ?? document.body
    for (const container of containers) {
      const isThere =
        container.parentNode === host && !container.matches('[popover]:not(:popover-open)')
      if (!isThere && !(type === 'pointerover' && isInUse(container))) move(container, host)
    }
  }

  const types = ['focusin', 'pointerover', 'pointerdown']
  for (const type of types) document.addEventListener(type, follow, true)
  return () => {
    for (const type of types) document.removeEventListener(type, follow, true)
  }
}
