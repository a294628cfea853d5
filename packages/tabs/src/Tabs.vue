<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import { onMounted, provide, shallowRef } from 'vue'
import { tabsKey, type Pane } from './context'
import TabList from './TabList.vue'
import type { TabName, TabsPaneContext, TabsProps } from './types'
import { useTabs } from './use-tabs'

defineOptions({ name: 'MtTabs' })

const props = withDefaults(defineProps<TabsProps>(), { type: 'line', tabPosition: 'top' })

/** The name of the pane that shows. With none, the first shows. */
const model = defineModel<TabName>()

const emit = defineEmits<{
  /** A person chose a tab by mouse or keyboard, the active one too. The model has not yet changed. */
  tabClick: [pane: TabsPaneContext, event: Event]
  /** Another pane shows, other than by your own change of the model. */
  tabChange: [name: TabName]
  /** A person asks to close a tab. Remove its pane to agree. */
  tabRemove: [name: TabName]
  /** A person asks for a new tab. */
  tabAdd: []
  /** Comes with each `tab-remove` and `tab-add`. */
  edit: [name: TabName | undefined, action: 'remove' | 'add']
}>()

defineSlots<{
  /** `MtTabPane` children, in any wrappers. */
  default?(): unknown
  /** Replaces the plus on the button that adds a tab. */
  'add-icon'?(): unknown
}>()

const inherited = useInherited({
  get size() {
    return props.size || undefined
  },
})
const header = shallowRef<HTMLElement>()
const content = shallowRef<HTMLElement>()
const tabs = useTabs(props, model, content, (name) => emit('tabChange', name))
provide(tabsKey, tabs)

const isClosable = (pane: Pane): boolean =>
  !pane.props.disabled && (pane.props.closable ?? (props.closable || props.editable))

function choose(pane: Pane, event: Event): Promise<void> {
  const context = {
    props: pane.props,
    paneName: tabs.nameOf(pane),
    index: `${tabs.children.all.value.indexOf(pane)}`,
    active: pane === tabs.active.value,
    isClosable: isClosable(pane),
  }
  emit('tabClick', context, event)
  return tabs.request(pane)
}

function remove(pane: Pane): void {
  const name = tabs.nameOf(pane)
  emit('edit', name, 'remove')
  emit('tabRemove', name)
}

function add(): void {
  emit('edit', undefined, 'add')
  emit('tabAdd')
}

// The header renders after the panes, so that it knows them all in one pass, as a server needs.
// CSS draws it in its place, and this gives it its place for the keyboard and a screen reader.
onMounted(() => content.value!.before(header.value!))
</script>

<template>
  <div class="mt-tabs" :data-type="type || 'line'" :data-position="tabPosition">
    <div ref="content" class="mt-tabs__content"><slot /></div>
    <div
      ref="header"
      class="mt-tabs__header"
      data-tone="primary"
      :data-size="inherited.size"
      :data-type="type || 'line'"
      :data-position="tabPosition"
      :data-stretch="stretch || undefined"
    >
      <TabList :tabs :settings="props" :is-closable @choose="choose" @remove="remove" @add="add">
        <template v-if="$slots['add-icon']" #default><slot name="add-icon" /></template>
      </TabList>
    </div>
  </div>
</template>
