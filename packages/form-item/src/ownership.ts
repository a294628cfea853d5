/** Whether an element belongs to an item, and not to a form, item, boundary, dialog or popover nested in it. */
export const isOwn = (item: Element | undefined, element: Element): boolean =>
  element.closest('form,dialog,[data-floats],.mt-form-item,.mt-form-boundary') === item

export const labelIn = (item: Element | undefined): HTMLLabelElement | undefined =>
  item?.firstElementChild?.localName === 'label'
    ? (item.firstElementChild as HTMLLabelElement)
    : undefined
