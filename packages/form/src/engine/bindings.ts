import { shallowRef, triggerRef } from 'vue'
import type { Binding } from './binding'
import type { Field } from './field'
import { trackPresses } from './press'
import { watchAfterRender, type Scheduler } from './watcher'

/** A refused path throws wherever the field is read. Here it only has no field. */
function fieldOf(binding: Binding): Field | undefined {
  try {
    return binding.field
  } catch {
    return undefined
  }
}

/** The bindings that are on the page. Keeps each attached to the field at its path. */
export class Bindings {
  readonly #all = shallowRef(new Set<Binding>())

  // One watcher for all: a path changes seldom, and when a row moves, many change together.
  readonly stop = watchAfterRender(
    () => this.all().map(fieldOf),
    () => this.all().forEach((binding) => binding.attachTo(fieldOf(binding))),
  )

  constructor(private readonly scheduler: Scheduler) {}

  all(): Binding[] {
    return [...this.#all.value]
  }

  add(binding: Binding): void {
    if (this.#all.value.has(binding)) return
    binding.attachTo(binding.field)
    this.#all.value.add(binding)
    triggerRef(this.#all)
    if (this.scheduler.isInBrowser) trackPresses(1)
  }

  remove(binding: Binding): void {
    if (!this.#all.value.delete(binding)) return
    binding.detach()
    triggerRef(this.#all)
    if (this.scheduler.isInBrowser) trackPresses(-1)
  }
}
