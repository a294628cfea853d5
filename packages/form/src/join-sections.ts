import { joinSectionKey, sectionKey, type Section } from '@mortise/utils/internal'
import { computed, inject, onScopeDispose, provide } from 'vue'
import { invalidBindings, positionOf } from './engine/focus'
import type { FormEngine } from './engine/form'

/** Joins a form to the tabs and collapse items below the calling component, and to those around it. */
export function joinSections(form: FormEngine, isMtForm: boolean): void {
  // Only a section reads this, so a form with none never works it out.
  const errors = computed(() => invalidBindings(form.bindings.all()).map(positionOf))

  function join(section: Section, isInside: () => boolean): void {
    const joined = { section, isInside }
    form.sections.joined.add(joined)
    section.errors.add(errors)
    onScopeDispose(() => {
      form.sections.joined.delete(joined)
      section.errors.delete(errors)
    })
  }

  provide(joinSectionKey, (section) => join(section, () => isMtForm || !form.settings.view))
  for (let around = inject(sectionKey, null); around; around = around.above) {
    join(around, () => false)
  }
}
