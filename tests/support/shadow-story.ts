import type { Page } from '@playwright/test'

/** Moves the open story into a shadow root, with every stylesheet: the document keeps none. */
export function moveIntoShadowRoot(page: Page): Promise<void> {
  return page.evaluate(async () => {
    const host = document.body.appendChild(document.createElement('div'))
    const sheets = [...document.querySelectorAll('style,link[rel=stylesheet]')]
    const loads = sheets
      .filter((sheet) => sheet instanceof HTMLLinkElement)
      .map((link) => new Promise((resolve) => link.addEventListener('load', resolve)))
    host
      .attachShadow({ mode: 'open' })
      .append(...sheets, document.querySelector('#storybook-root')!)
    await Promise.all(loads)
  })
}
