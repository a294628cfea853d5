// `size` and `disabled` come from a prop, then a group, form item or form, and then the config.
import { inject, provide } from 'vue'
import { cascadeKey, guestsKey, useConfig, type Cascade } from './context'
import type { FormControlProps, Size } from './types'

type CascadingProps = Pick<FormControlProps, 'size' | 'disabled'>

// Classes: a form may hold thousands of these, and getters on a prototype cost each of them nothing.

class Link implements Cascade {
  private readonly above = inject(cascadeKey, null)

  constructor(private readonly props: CascadingProps) {}

  get size(): Size | undefined {
    return this.props.size || this.above?.size
  }

  get disabled(): boolean | undefined {
    return this.props.disabled ?? this.above?.disabled
  }

  get submitting(): boolean {
    return !!this.above?.submitting
  }
}

class Resolved implements Required<Cascade> {
  private readonly config = useConfig()

  constructor(private readonly link: Link) {}

  get size(): Size {
    return this.link.size || this.config.size || 'default'
  }

  get disabled(): boolean {
    return this.link.disabled ?? this.config.disabled ?? false
  }

  get submitting(): boolean {
    return this.link.submitting
  }
}

/** The size and disabled state that a component ends up with. */
export const useInherited = (props: CascadingProps): Required<Cascade> =>
  new Resolved(new Link(props))

/** Makes this the cascade of the controls inside, whatever stands above. */
export function handDown(cascade: Cascade): void {
  provide(cascadeKey, cascade)
  inject(guestsKey, null)?.onCascade(cascade)
}

/** Hands a container's `size` and `disabled` down to the controls inside it. */
export function provideCascade(props: CascadingProps): void {
  handDown(new Link(props))
}
