<script setup lang="ts">
// The errors of a failed submit that a person would not see otherwise.
import { ErrorGlyph, isVisible } from '@mortise/utils/internal'
import { computed, shallowRef, watch } from 'vue'
import type { Binding } from './engine/binding'
import { findControl, invalidBindings, positionOf } from './engine/focus'
import type { FormEngine } from './engine/form'
import { useHomelessErrors } from './use-homeless-errors'

const { form, element } = defineProps<{
  form: FormEngine
  /** A function, so that mounting the element does not render the whole form again. */
  element: () => HTMLElement | undefined
}>()

const box = shallowRef<HTMLElement>()
const homeless = useHomelessErrors(form)
const hasFailed = computed(() => form.lastSubmitFailed.value && !form.submitting.value)

/** Invalid, with no message of their own in view: in something hidden, or in no item. */
const unseenBindings = shallowRef<Binding[]>([])

/** Its tab is marked, and is about to open unless an error before it shows. */
const isInClosedSection = (binding: Binding): boolean =>
  !form.sections.wereTried.value && form.sections.closedAround(positionOf(binding)).length > 0

function findUnseenBindings(): Binding[] {
  const invalid = invalidBindings(form.bindings.all())
  const isAnyInView = invalid.some(
    (each) => isVisible(findControl(each)) || isInClosedSection(each),
  )
  if (!isAnyInView) return invalid
  return invalid.filter((each) => each.source.element() === element() && !isInClosedSection(each))
}

/** A summary, the control itself or the app's own markup may already say it. */
function withoutThoseInView(messages: string[]): string[] {
  const unseen = new Set(messages)
  const root = element()?.getRootNode()
  if (!unseen.size || !root) return []
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  while (texts.nextNode()) {
    const { parentElement: parent, nodeValue } = texts.currentNode
    const text = nodeValue!.trim()
    if (unseen.has(text) && parent && isVisible(parent) && !parent.closest('.mt-form__errors')) {
      unseen.delete(text)
    }
  }
  return [...unseen]
}

const messages = shallowRef<string[]>([])

watch(
  [hasFailed, form.sections.wereTried],
  ([failed]) => (unseenBindings.value = failed ? findUnseenBindings() : []),
  {
    flush: 'post',
  },
)
watch(
  () => {
    if (!hasFailed.value) return []
    const stillInvalid = unseenBindings.value.filter(({ status }) => status === 'error')
    return [...homeless.value, ...stillInvalid.map(({ message }) => message!)]
  },
  (all) => {
    const next = withoutThoseInView(all)
    if (next.length || messages.value.length) messages.value = next
  },
  { flush: 'post' },
)
watch(box, (shown) => shown?.scrollIntoView?.({ block: 'nearest' }), { flush: 'post' })
</script>

<template>
  <div v-if="messages.length" ref="box" class="mt-form__errors" role="alert" data-tone="danger">
    <p v-for="message in messages" :key="message"><ErrorGlyph />{{ message }}</p>
  </div>
</template>
